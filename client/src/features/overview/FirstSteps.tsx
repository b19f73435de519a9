import { Check } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { LinkButton, Section } from '@/ui';
import styles from './FirstSteps.module.css';

const STEPS = [
  { id: 'work', href: '/schedule?view=list#add' },
  { id: 'funds', href: '/budget?dialog=funds' },
  { id: 'costs', href: '/budget?dialog=cost' },
] as const;

export function FirstSteps({ done }: { done: Record<(typeof STEPS)[number]['id'], boolean> }) {
  const { t } = useTranslation('overview');
  const next = STEPS.find(({ id }) => !done[id]);
  return (
    <Section title={t('steps.title')}>
      <ol className={styles.steps}>
        {STEPS.map(({ id, href }, index) => (
          <li key={id}>
            <span className={styles.number} data-done={done[id]} aria-hidden>
              {done[id] ? <Check /> : index + 1}
            </span>
            <div>
              <h3>{t(`steps.${id}.title`)}</h3>
              <p className={styles.muted}>{t(`steps.${id}.text`)}</p>
            </div>
            {done[id] ? (
              <span className={styles.muted}>{t('steps.done')}</span>
            ) : (
              <LinkButton href={href} variant={id === next?.id ? 'primary' : 'secondary'}>
                {t(`steps.${id}.action`)}
              </LinkButton>
            )}
          </li>
        ))}
      </ol>
    </Section>
  );
}
