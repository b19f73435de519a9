import type { AttentionItem } from '@cornerstone/contracts';
import { CalendarClock, CircleAlert, Hourglass } from 'lucide-react';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath, useFirstClick } from '@/lib';
import { Button, Editing, LinkButton, PhoneLink } from '@/ui';
import type { OpenDialog } from './ActionDialog';
import styles from './attention.module.css';
import { Snooze } from './Snooze';
import { useAction } from './useAction';
import { useDay, useSentence } from './useSentence';

const ICONS = { last_chance: Hourglass, overdue: CircleAlert, soon: CalendarClock };

interface Props {
  item: AttentionItem;
  onDialog: (dialog: OpenDialog) => void;
  onFocus: () => void;
}

export function MatterRow({ item, onDialog, onFocus }: Props) {
  const { t } = useTranslation('attention');
  const sentenceId = useId();
  const sentence = useSentence(item);
  const action = useAction(item, onDialog);
  const day = useDay();
  const { watch, isFirstClick } = useFirstClick();
  const { urgency, vendor, recordType, snoozedUntil } = item;
  const Icon = ICONS[urgency];

  return (
    <li className={styles.row} data-urgency={snoozedUntil ? undefined : urgency} onFocus={onFocus}>
      <Icon role="img" aria-label={t(`urgency.${urgency}`)} />
      <Link id={sentenceId} to={recordPath(recordType, item.recordId)}>
        {sentence}
        {snoozedUntil && <span> {t('snooze.backOn', { date: day(snoozedUntil) })}</span>}
      </Link>
      <Editing>
        <div className={styles.actions} {...watch}>
          {recordType !== 'invoice' && vendor?.phone && <PhoneLink phone={vendor.phone} iconFor={vendor.name} />}
          {'href' in action ? (
            <LinkButton size="sm" href={action.href}>
              {action.label}
            </LinkButton>
          ) : (
            <Button size="sm" aria-describedby={sentenceId} onPress={() => isFirstClick() && action.run()}>
              {action.label}
            </Button>
          )}
          <Snooze item={item} describedBy={sentenceId} />
        </div>
      </Editing>
    </li>
  );
}
