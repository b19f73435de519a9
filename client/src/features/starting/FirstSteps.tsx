import { useQuery } from '@tanstack/react-query';
import { BookUser, ChartGantt, ChevronRight, Landmark, Telescope, UsersRound, Wallet } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAuth } from '@/features/account';
import { usePeople, vendorsQuery } from '@/features/project';
import { Button, Section } from '@/ui';
import styles from './FirstSteps.module.css';
import { useProgress, type Basics } from './useProgress';

const TASKS = {
  work: { to: '/schedule', icon: ChartGantt },
  funds: { to: '/budget?dialog=funds', icon: Landmark },
  costs: { to: '/budget?dialog=cost', icon: Wallet },
  forecast: { to: '/forecast', icon: Telescope },
  firms: { to: '/contacts', icon: BookUser },
  people: { to: '/settings/people', icon: UsersRound },
};

type Task = keyof typeof TASKS;

/** What is left to do, ticked off by what the house holds. Whoever came through the guide is led a little further. */
export function FirstSteps({ basics }: { basics: Basics }) {
  const { t } = useTranslation('starting');
  const { isAdmin } = useAuth();
  const { isEmpty, isGuided, hasSeenForecast, goTo, noteForecast } = useProgress(basics);
  const vendors = useQuery({ ...vendorsQuery, enabled: isGuided }).data;
  const people = usePeople().data;
  if (isGuided && !(vendors && people)) return null;

  const done: Partial<Record<Task, boolean>> = {
    ...basics,
    ...(isGuided && { forecast: hasSeenForecast, firms: vendors?.length !== 0 }),
    ...(isGuided && isAdmin && { people: people?.length !== 1 }),
  };
  const tasks = Object.keys(done) as Task[];
  const open = tasks.filter((task) => !done[task]);
  if (open.length === 0) return null;

  return (
    <div className="no-print">
      <Section
        title={t('checklist.title')}
        description={t('checklist.progress', { done: tasks.length - open.length, total: tasks.length })}
        actions={
          !isEmpty && (
            <Button variant="ghost" size="sm" onPress={() => goTo('hidden')}>
              {t('checklist.hide')}
            </Button>
          )
        }
      >
        <ul className={styles.tasks}>
          {open.map((task) => (
            <li key={task}>
              <TaskLink task={task} onClick={task === 'forecast' ? noteForecast : undefined} />
            </li>
          ))}
        </ul>
      </Section>
    </div>
  );
}

function TaskLink({ task, onClick }: { task: Task; onClick?: () => void }) {
  const { t } = useTranslation('starting');
  const { to, icon: Icon } = TASKS[task];
  return (
    <Link to={to} onClick={onClick}>
      <Icon className={styles.icon} />
      <span>
        <strong>{t(`checklist.${task}.title`)}</strong> <span>{t(`checklist.${task}.text`)}</span>
      </span>
      <ChevronRight />
    </Link>
  );
}
