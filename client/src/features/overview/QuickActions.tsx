import { Hammer, ReceiptText, Wallet } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Editing, LinkButton } from '@/ui';
import styles from './overview.module.css';

const ACTIONS = [
  { id: 'invoice', href: '/budget/invoices?dialog=invoice', icon: ReceiptText },
  { id: 'cost', href: '/budget?dialog=cost', icon: Wallet },
  { id: 'work', href: '/schedule?view=list#add', icon: Hammer },
] as const;

export function QuickActions() {
  const { t } = useTranslation('overview');
  return (
    <Editing>
      <div role="group" aria-label={t('cards.quick-actions')} className={styles.actions}>
        {ACTIONS.map(({ id, href, icon }) => (
          <LinkButton key={id} href={href} icon={icon}>
            {t(`actions.${id}`)}
          </LinkButton>
        ))}
      </div>
    </Editing>
  );
}
