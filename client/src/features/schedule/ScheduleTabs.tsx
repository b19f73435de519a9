import { useTranslation } from 'react-i18next';
import { PageTabs } from '@/ui';

export function ScheduleTabs() {
  const { t } = useTranslation('schedule');
  const tabs = [
    { path: '/schedule', label: t('tabs.work') },
    { path: '/schedule/milestones', label: t('tabs.milestones') },
    { path: '/schedule/purchases', label: t('tabs.purchases') },
  ];
  return <PageTabs label={t('tabs.label')} tabs={tabs} />;
}
