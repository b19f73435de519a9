import { Mail, NotebookPen } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { DocumentSection } from '@/features/documents';
import { HistorySection } from '@/features/history';
import { PhotoSection } from '@/features/photos';
import { recordPath } from '@/lib';
import { Button, DeleteButton, Editing, LinkButton, Notice, QueryView, Row, SidePanel } from '@/ui';
import { useDefectChanges, useDefects } from '../api';
import { isOpen } from '../status';
import { useWords } from '../useWords';
import { Description, Progress, Responsibility } from './fields';

interface Props {
  id: string;
  onClose: () => void;
  onNotice: (vendorId: string) => void;
}

export function DefectPanel({ id, onClose, onNotice }: Props) {
  const { t } = useTranslation('defects');
  const { nameOf } = useWords();
  const { isAdmin } = useAuth();
  const { remove, update } = useDefectChanges();
  const query = useDefects();
  const defect = query.data?.find((candidate) => candidate.id === id);
  const vendor = defect?.vendor;
  const owner = { entityType: 'defect', entityId: id } as const;
  const fields = defect && { defect, save: update.bind(null, id) };

  return (
    <SidePanel
      title={defect ? nameOf(defect) : t('one')}
      onClose={onClose}
      actions={
        isAdmin &&
        defect && (
          <DeleteButton
            label={t('delete.label')}
            name={defect.title}
            recordId={id}
            onDelete={() => remove(id).then(onClose)}
          />
        )
      }
    >
      <QueryView query={query}>
        {() =>
          fields ? (
            <>
              <Description {...fields} />
              <PhotoSection owner={owner} />
              <Progress {...fields} />
              <Responsibility {...fields} />
              <DocumentSection owner={owner} />
              <Row>
                {vendor && isOpen(defect) && (
                  <Editing>
                    <Button icon={Mail} onPress={() => onNotice(vendor.id)}>
                      {t('notice.write')}
                    </Button>
                  </Editing>
                )}
                {defect.diaryEntryId && (
                  <LinkButton variant="ghost" icon={NotebookPen} href={recordPath('diary_entry', defect.diaryEntryId)}>
                    {t('toEntry')}
                  </LinkButton>
                )}
              </Row>
              <HistorySection entityType="defect" entityId={defect.id} />
            </>
          ) : (
            <Notice>{t('gone')}</Notice>
          )
        }
      </QueryView>
    </SidePanel>
  );
}
