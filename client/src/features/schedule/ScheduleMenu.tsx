import { Ellipsis } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { ExportMenuItems } from '@/features/exports';
import { ImportMenuItem } from '@/features/importing';
import { TemplateMenuItem } from '@/features/templates';
import { useWorkList } from '@/features/workitems';
import { Editing, IconButton, Menu, MenuSeparator } from '@/ui';

/** The ways into and out of the plan. The list's filters stay in the address under other views, where they hide nothing. */
export function ScheduleMenu({ isListed }: { isListed: boolean }) {
  const { t } = useTranslation('schedule');
  const { query } = useWorkList();
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label={t('more')} />}>
      <Editing>
        <ImportMenuItem kind="work-items" />
        <TemplateMenuItem />
        <MenuSeparator />
      </Editing>
      <ExportMenuItems shown={{ kind: 'work-items', filter: isListed ? query : {} }} />
    </Menu>
  );
}
