import clsx from 'clsx';
import { Mail, Phone, type LucideIcon } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import styles from './ContactLink.module.css';

interface Props {
  /** Whom it reaches. With a name, only the icon is shown, and the name is left to screen readers. */
  iconFor?: string;
}

/** The server hides addresses and numbers from those who may only read. */
const isMasked = (text: string) => text.includes('•');

/** Tap to call. */
export function PhoneLink({ phone, iconFor }: Props & { phone: string }) {
  const { t } = useTranslation();
  // In "+49 (0)30 …" the zero is dialled only without the country code. What follows the number is a remark.
  const number = /\+?[\d(][\d\s()./–-]*/.exec(phone.replace(/(\+\d+\s*)\(0\)/, '$1'))?.[0].replace(/[^\d+]/g, '');
  if (!number || isMasked(phone)) return iconFor ? null : phone;
  const label = iconFor && t('actions.call', { name: iconFor });
  return <ContactLink href={`tel:${number}`} icon={Phone} text={phone} label={label} />;
}

export function MailLink({ email, iconFor }: Props & { email: string }) {
  const { t } = useTranslation();
  if (isMasked(email)) return iconFor ? null : email;
  const href = `mailto:${email.split('@').map(encodeURIComponent).join('@')}`;
  return <ContactLink href={href} icon={Mail} text={email} label={iconFor && t('actions.mail', { name: iconFor })} />;
}

interface LinkProps {
  href: string;
  icon: LucideIcon;
  text: string;
  label?: string;
}

function ContactLink({ href, icon: Icon, text, label }: LinkProps) {
  return (
    <a
      href={href}
      className={clsx(styles.link, label && styles.iconOnly)}
      aria-label={label}
      title={label && text}
      // The row around it may open something when clicked.
      onClick={(event) => event.stopPropagation()}
    >
      <Icon />
      {!label && <span>{text}</span>}
    </a>
  );
}
