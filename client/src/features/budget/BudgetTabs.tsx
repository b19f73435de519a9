import { useTranslation } from 'react-i18next';
import { PageTabs } from '@/ui';

export function BudgetTabs() {
  const { t } = useTranslation('budget');
  const tabs = [
    { path: '/budget', label: t('tabs.costs') },
    { path: '/budget/invoices', label: t('tabs.invoices') },
    { path: '/budget/financing', label: t('tabs.financing') },
    { path: '/budget/grants', label: t('tabs.grants') },
  ];
  return <PageTabs label={t('tabs.label')} tabs={tabs} />;
}
