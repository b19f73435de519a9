import type { TemplateSummary } from '@cornerstone/contracts';
import { Bath, Hammer, House, type LucideIcon } from 'lucide-react';
import { RadioButton, RadioField, RadioGroup } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import styles from './templates.module.css';

const ICONS: Partial<Record<string, LucideIcon>> = { renovation: Hammer, bathroom: Bath };

interface Props {
  templates: TemplateSummary[];
  value: string;
  onChange: (id: string) => void;
}

export function TemplateChoice({ templates, value, onChange }: Props) {
  const { t } = useTranslation('templates');
  return (
    <RadioGroup aria-label={t('template')} className={styles.choices} value={value} onChange={onChange}>
      {templates.map(({ id, name, description, workItemCount, purchaseCount }) => {
        const Icon = ICONS[id] ?? House;
        return (
          <RadioField key={id} value={id}>
            <RadioButton className={styles.choice}>
              <Icon />
              <span className={styles.words}>
                <strong>{name}</strong> <span>{description}</span>{' '}
                <span>{t('contents', { workItemCount, purchaseCount })}</span>
              </span>
              <span className={styles.dot} />
            </RadioButton>
          </RadioField>
        );
      })}
    </RadioGroup>
  );
}
