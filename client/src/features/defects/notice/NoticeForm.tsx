import type { Defect, Export, Settings } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { LanguageChoice, useDocumentLanguage } from '@/features/exports';
import { today, useDraft } from '@/lib';
import { toDay, toIsoDate } from '@/lib/days';
import { Checkbox, DateField, Disclosure, Form, FormActions, Row, Stack, TextField } from '@/ui';
import { useDefectChanges } from '../api';
import styles from '../defects.module.css';
import { awaitsRepair } from '../status';
import { useWords } from '../useWords';

const USUAL_DAYS_TO_REPAIR = 14;

export interface Written {
  file: Export;
  defectIds: string[];
  deadline: string;
}

interface Props {
  vendorId: string;
  defects: Defect[];
  project: Settings;
  onWritten: (written: Written) => void;
  onClose: () => void;
}

export function NoticeForm({ vendorId, defects, project, onWritten, onClose }: Props) {
  const { t } = useTranslation('defects');
  const { nameOf } = useWords();
  const { writeNotice } = useDefectChanges();
  const [defectIds, setDefectIds] = useState(() => defects.filter(awaitsRepair).map(({ id }) => id));
  const [deadline, setDeadline] = useState<string | null>(() => toIsoDate(toDay(today()) + USUAL_DAYS_TO_REPAIR));
  const [locale, setLocale] = useDocumentLanguage();
  const [remark, setRemark] = useDraft(`notice.${vendorId}`);
  const [sender, setSender] = useDraft('notice.sender');

  async function submit() {
    if (deadline === null) return;
    const { notice } = await writeNotice({ vendorId, defectIds, deadline, locale, sender, remark });
    setRemark('');
    onWritten({ file: notice, defectIds, deadline });
  }

  return (
    <Form onSubmit={submit}>
      <div role="group" aria-label={t('title')} className={styles.choices}>
        {defects.map((defect) => (
          <Checkbox
            key={defect.id}
            label={nameOf(defect)}
            value={defectIds.includes(defect.id)}
            onChange={(isChosen) =>
              setDefectIds(isChosen ? [...defectIds, defect.id] : defectIds.filter((id) => id !== defect.id))
            }
          />
        ))}
      </div>
      <Row equal gap={3} align="start">
        <DateField isRequired name="deadline" label={t('notice.deadline')} value={deadline} onChange={setDeadline} />
        <LanguageChoice value={locale} onChange={setLocale} />
      </Row>
      <Disclosure title={t('notice.more')} defaultExpanded={!project.address || remark !== '' || sender !== ''}>
        <Stack gap={3}>
          <TextField
            multiline
            name="sender"
            label={t('notice.sender')}
            placeholder={[project.ownerName, project.address].filter(Boolean).join('\n')}
            description={t('notice.senderHint')}
            value={sender}
            onChange={setSender}
          />
          <TextField multiline name="remark" label={t('notice.remark')} value={remark} onChange={setRemark} />
        </Stack>
      </Disclosure>
      <FormActions onCancel={onClose} isDisabled={defectIds.length === 0}>
        {t('notice.make')}
      </FormActions>
    </Form>
  );
}
