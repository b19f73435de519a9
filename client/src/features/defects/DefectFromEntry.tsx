import type { DiaryEntry } from '@cornerstone/contracts';
import { ClipboardCheck } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { Button, Editing, LinkButton, Row } from '@/ui';
import { pathOf, useDefectChanges } from './api';

/** Makes a defect of a diary's issue, or leads to the one that was made. */
export function DefectFromEntry({ entry }: { entry: DiaryEntry }) {
  const { t } = useTranslation('defects');
  const { createFrom } = useDefectChanges();
  const navigate = useNavigate();
  if (entry.entryType !== 'issue') return null;
  return (
    <Row>
      {entry.defectId ? (
        <LinkButton icon={ClipboardCheck} href={pathOf(entry.defectId)}>
          {t('fromEntry.open')}
        </LinkButton>
      ) : (
        <Editing>
          <Button icon={ClipboardCheck} onPress={async () => navigate(pathOf((await createFrom(entry.id)).defect.id))}>
            {t('fromEntry.make')}
          </Button>
        </Editing>
      )}
    </Row>
  );
}
