import { useId, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLabelName, useLabels } from '@/features/project';
import { Checkbox, Stack, toast, useIsReadOnly, ValueText } from '@/ui';
import type { GrantProps } from './api';
import styles from './grants.module.css';

/** The categories whose costs count. */
export function GrantCategories({ grant, save }: GrantProps) {
  const { t } = useTranslation('grants');
  const labelId = useId();
  const isReadOnly = useIsReadOnly();
  const nameOf = useLabelName();
  const categories = useLabels('budgetCategories').data ?? [];
  const [pending, setPending] = useState<string[]>();
  const queue = useRef(Promise.resolve());
  const chosen = pending ?? grant.applicableCategories.map(({ id }) => id);

  // A save replaces the whole set, so each tick builds on those still on their way, and waits for them.
  function choose(categoryIds: string[]) {
    setPending(categoryIds);
    queue.current = queue.current.then(async () => {
      await save({ categoryIds }).catch(toast.error);
      setPending((latest) => (latest === categoryIds ? undefined : latest));
    });
  }

  if (isReadOnly) {
    const names = categories.filter(({ id }) => chosen.includes(id)).map(nameOf);
    return <ValueText label={t('categories.label')} text={names.length > 0 ? names.join(', ') : t('categories.any')} />;
  }
  return (
    <div role="group" aria-labelledby={labelId}>
      <Stack gap={2}>
        <p id={labelId} className={styles.note}>
          {t(chosen.length > 0 ? 'categories.some' : 'categories.all')}
        </p>
        <div className={styles.categories}>
          {categories.map((category) => (
            <Checkbox
              key={category.id}
              label={nameOf(category)}
              value={chosen.includes(category.id)}
              onChange={(ticked) =>
                choose(ticked ? [...chosen, category.id] : chosen.filter((id) => id !== category.id))
              }
            />
          ))}
        </div>
      </Stack>
    </div>
  );
}
