import type { ImportedSchedule } from '@cornerstone/contracts';
import { Diamond } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Badge, Button, DateField, Notice, Section, Stack } from '@/ui';
import { useScheduleImport, useSchedulePreview, type Source } from './api';
import styles from './importing.module.css';
import type { Kind } from './kinds';
import { ProblemList, Refusal } from './Problems';
import { Working } from './Working';

const MOST_SHOWN = 200;

export function ScheduleImport({ source, onDone }: { source: Source; onDone: (kind: Kind, sentence: string) => void }) {
  const { t } = useTranslation('importing');
  const { date } = useFormat();
  const [startOn, setStartOn] = useState<string | null>(null);
  const preview = useSchedulePreview(source, startOn);
  const run = useScheduleImport(source);
  const plan = preview.data;
  const start = () =>
    run.mutate(startOn, {
      onSuccess: ({ tasks }) => onDone('work-items', t('schedule.done', { count: tasks.length })),
    });

  if (!plan && startOn === null) {
    return preview.isError ? <Refusal error={preview.error} /> : <Working label={t('stage.reading')} />;
  }
  return (
    <Section
      title={
        plan
          ? t('schedule.found', { count: plan.tasks.length, finish: date(plan.finish, 'long') })
          : t('schedule.title')
      }
      description={plan && t('schedule.counts', { links: plan.links.length, milestones: plan.milestones })}
      actions={
        <Button variant="primary" isDisabled={!plan || preview.isFetching} isPending={run.isPending} onPress={start}>
          {t('schedule.import')}
        </Button>
      }
    >
      <Stack>
        {run.isPending && <Working label={t('stage.storing')} />}
        {(run.isError || preview.isError) && <Refusal error={preview.error ?? run.error} />}
        <DateField
          className={styles.start}
          label={t('schedule.startOn')}
          description={t('schedule.startOnHint')}
          value={startOn}
          onChange={setStartOn}
          isDisabled={run.isPending}
        />
        {plan && plan.warnings.length > 0 && (
          <Notice tone="warning">
            <ProblemList problems={plan.warnings} withoutLines />
          </Notice>
        )}
        {plan && <Tasks tasks={plan.tasks} />}
      </Stack>
    </Section>
  );
}

function Tasks({ tasks }: Pick<ImportedSchedule, 'tasks'>) {
  const { t } = useTranslation('importing');
  const { date, number } = useFormat();
  return (
    <>
      <div className={styles.sheet} role="region" aria-label={t('preview')} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {(['task', 'phase', 'start', 'end', 'days'] as const).map((column) => (
                <th key={column} scope="col" data-number={column === 'days'}>
                  {t(`schedule.columns.${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {tasks.slice(0, MOST_SHOWN).map((task) => (
              <tr key={task.sourceId}>
                <td>
                  {task.title} {task.status !== 'not_started' && <Badge>{t(`values.${task.status}`)}</Badge>}
                </td>
                <td>{task.phase}</td>
                <td>{date(task.startDate)}</td>
                <td>{date(task.endDate)}</td>
                <td data-number>
                  {task.milestone ? (
                    <Diamond role="img" aria-label={t('schedule.milestone')} />
                  ) : (
                    number(task.durationDays)
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {tasks.length > MOST_SHOWN && <p className={styles.quiet}>{t('more', { count: tasks.length - MOST_SHOWN })}</p>}
    </>
  );
}
