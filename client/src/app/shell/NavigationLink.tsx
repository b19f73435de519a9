import { useTranslation } from 'react-i18next';
import { NavLink } from 'react-router';
import type { Destination } from './navigation';

export function NavigationLink({ to, label, icon: Icon, className }: Destination & { className?: string }) {
  const { t } = useTranslation('app');
  return (
    <NavLink to={to} className={className}>
      <Icon />
      <span>{t(label)}</span>
    </NavLink>
  );
}
