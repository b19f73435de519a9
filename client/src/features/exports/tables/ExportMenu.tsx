import { ChartGantt, Download, FileSpreadsheet, FileText } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { IconButton, Menu, MenuItem } from '@/ui';
import { useScreenLanguage } from '../LanguageChoice';
import { saveSchedule, saveTable, type Shown } from './api';

export function ExportMenu({ shown }: { shown: Shown }) {
  const { t } = useTranslation('exports');
  return (
    <Menu trigger={<IconButton icon={Download} label={t('menu.label')} className="no-print" />}>
      <ExportMenuItems shown={shown} />
    </Menu>
  );
}

/** They save what a list shows, in the screen's language. */
export function ExportMenuItems({ shown }: { shown: Shown }) {
  const { t } = useTranslation('exports');
  const locale = useScreenLanguage();
  return (
    <>
      <MenuItem icon={FileSpreadsheet} onAction={() => saveTable(shown, 'xlsx', locale)}>
        {t('menu.xlsx')}
      </MenuItem>
      <MenuItem icon={FileText} onAction={() => saveTable(shown, 'csv', locale)}>
        {t('menu.csv')}
      </MenuItem>
      {shown.kind === 'work-items' && (
        <MenuItem icon={ChartGantt} onAction={saveSchedule}>
          {t('menu.schedule')}
        </MenuItem>
      )}
    </>
  );
}
