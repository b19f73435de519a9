import { FileDown } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useIsPhone, useUrlState } from '@/lib';
import { Button, IconButton, ReadOnlyContext } from '@/ui';
import type { DiarySelection } from './api';
import { ExportDialog } from './ExportDialog';

/** Makes a PDF of the diary's entries that the filter chooses. */
export function ExportButton({ filter }: { filter: DiarySelection }) {
  const { t } = useTranslation('exports');
  const [dialog, setDialog] = useUrlState('dialog');
  const opener = { icon: FileDown, onPress: () => setDialog('export') };
  return (
    <>
      {useIsPhone() ? (
        <IconButton {...opener} label={t('open')} />
      ) : (
        <Button {...opener} variant="ghost">
          {t('open')}
        </Button>
      )}
      {/* Its form changes nothing about the house, so a reader has it too. */}
      <ReadOnlyContext value={false}>
        {dialog === 'export' && <ExportDialog filter={filter} onClose={() => setDialog(null)} />}
      </ReadOnlyContext>
    </>
  );
}
