import type { Closure } from '@cornerstone/contracts';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Button, IconButton, Section } from '@/ui';
import styles from './calendar.module.css';
import { ClosureDialog } from './ClosureDialog';

interface Props {
  value: Closure[];
  onChange: (closures: Closure[]) => void;
  isDisabled: boolean;
}

export function Closures({ value, onChange, isDisabled }: Props) {
  const { t } = useTranslation('settings');
  const format = useFormat();
  // An index past the end stands for a new closure.
  const [edited, setEdited] = useState<number>();

  return (
    <Section
      level={3}
      title={t('closures.title')}
      description={t('closures.hint')}
      actions={
        !isDisabled && (
          <Button size="sm" icon={Plus} onPress={() => setEdited(value.length)}>
            {t('closures.add')}
          </Button>
        )
      }
    >
      {value.length > 0 && (
        <ul className={styles.closures}>
          {value.map(({ from, to, name }, index) => {
            const dates = format.dateRange(from, to);
            return (
              <li key={index}>
                <p>
                  <span>{dates}</span> <span className={styles.reason}>{name}</span>
                </p>
                {!isDisabled && (
                  <>
                    <IconButton
                      size="sm"
                      icon={Pencil}
                      label={t('closures.edit', { dates })}
                      onPress={() => setEdited(index)}
                    />
                    <IconButton
                      size="sm"
                      icon={Trash2}
                      label={t('closures.remove', { dates })}
                      onPress={() => onChange(value.toSpliced(index, 1))}
                    />
                  </>
                )}
              </li>
            );
          })}
        </ul>
      )}
      {edited !== undefined && (
        <ClosureDialog
          closure={value[edited]}
          onSave={(closure) =>
            onChange(value.toSpliced(edited, 1, closure).sort((a, b) => a.from.localeCompare(b.from)))
          }
          onClose={() => setEdited(undefined)}
        />
      )}
    </Section>
  );
}
