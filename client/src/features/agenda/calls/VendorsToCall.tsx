import type { Timeline } from '@cornerstone/contracts';
import { Check, PhoneOutgoing } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsPhone, useUrlState } from '@/lib';
import { Button, Dialog, DialogActions } from '@/ui';
import { keyOf } from '../entries';
import { EntryIcon } from '../EntryRow';
import { useFormatDays } from '../hooks';
import styles from '../lists.module.css';
import { PartySection } from '../PartySection';
import { markAsTold } from './toldDates';
import { useCalls, type MovedEntry } from './useCalls';

interface Props {
  timeline: Timeline;
  /** Where the plan stands now. The list covers the page that says so. */
  answer: ReactNode;
}

/** A button for as long as vendors have to be told of new dates, and the list that it opens. */
export function VendorsToCall({ timeline, answer }: Props) {
  const { t } = useTranslation('agenda');
  const [state, setState] = useUrlState('calls');
  const calls = useCalls(timeline);
  const label = t('calls.open', { count: calls.length });
  const isPhone = useIsPhone();
  const close = () => setState(null);

  function tickOff(done: typeof calls) {
    markAsTold(done.flatMap(({ entries }) => entries.map(({ id }) => id)));
    if (done.length === calls.length) close();
  }

  return (
    <>
      {calls.length > 0 && (
        <Button icon={PhoneOutgoing} aria-label={label} onPress={() => setState('open')}>
          {isPhone ? calls.length : label}
        </Button>
      )}
      {state === 'open' && (
        <Dialog title={t('calls.title')} onClose={close}>
          <p>
            {answer}. {t(calls.length > 0 ? 'calls.intro' : 'calls.none')}
          </p>
          {calls.map((call) => (
            <PartySection
              key={call.party.id}
              party={call.party}
              level={3}
              action={
                <Button size="sm" icon={Check} onPress={() => tickOff([call])}>
                  {t('calls.told')}
                </Button>
              }
            >
              {call.entries.map((entry) => (
                <MovedRow key={keyOf(entry)} entry={entry} />
              ))}
            </PartySection>
          ))}
          {calls.length > 1 && (
            <DialogActions>
              <Button onPress={() => tickOff(calls)}>{t('calls.allTold')}</Button>
            </DialogActions>
          )}
        </Dialog>
      )}
    </>
  );
}

function MovedRow({ entry }: { entry: MovedEntry }) {
  const { t } = useTranslation('agenda');
  const formatDays = useFormatDays();
  return (
    <li className={styles.entry}>
      <EntryIcon entry={entry} />
      <span>{entry.title}</span>
      <span className={styles.dates}>
        <strong>{formatDays(entry)}</strong> <span>{t('calls.was', { dates: formatDays(entry.told) })}</span>
      </span>
    </li>
  );
}
