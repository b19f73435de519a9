import { useTranslation } from 'react-i18next';
import { PageTabs } from '@/ui';

export function SiteTabs() {
  const { t } = useTranslation('site');
  const tabs = [
    { path: '/site', label: t('tabs.diary') },
    { path: '/site/photos', label: t('tabs.photos') },
    { path: '/site/defects', label: t('tabs.defects') },
    { path: '/site/documents', label: t('tabs.documents') },
  ];
  return <PageTabs label={t('title')} tabs={tabs} />;
}
