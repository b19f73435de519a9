import { Check, Copy } from 'lucide-react';
import { useEffect, useId, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { copyText } from '@/lib';
import { Button } from './Button';
import styles from './Copyable.module.css';

interface Props {
  label: string;
  text: string;
  description?: string;
}

const CONFIRM_MS = 2_500;

/** A link, a secret or a command, shown whole, with a button that copies it. Also works over plain HTTP. */
export function Copyable({ label, text, description }: Props) {
  const { t } = useTranslation();
  const id = useId();
  const shown = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState<'done' | 'refused'>();

  useEffect(() => {
    if (outcome !== 'done') return;
    const timer = setTimeout(() => setOutcome(undefined), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    if (shown.current) setOutcome((await copyText(shown.current)) ? 'done' : 'refused');
  }

  return (
    <div role="group" aria-labelledby={id} className={styles.copyable}>
      <div className={styles.heading}>
        <span id={id}>{label}</span>
        <Button size="sm" icon={outcome === 'done' ? Check : Copy} aria-describedby={id} onPress={copy}>
          {t(outcome === 'done' ? 'copy.done' : 'copy.action')}
        </Button>
      </div>
      <code ref={shown} translate="no">
        {text}
      </code>
      <p role="status" className={outcome === 'refused' ? styles.note : 'visually-hidden'}>
        {outcome && t(`copy.${outcome}`)}
      </p>
      {description && <p className={styles.note}>{description}</p>}
    </div>
  );
}
