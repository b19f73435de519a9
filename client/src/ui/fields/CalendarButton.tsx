import { parseDate } from '@internationalized/date';
import clsx from 'clsx';
import { CalendarDays, ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import {
  Button as AriaButton,
  Calendar,
  CalendarCell,
  CalendarGrid,
  Dialog,
  DialogTrigger,
  Heading,
  Popover,
} from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { FIRST_DATE, LAST_DATE, today } from '@/lib';
import { Button, IconButton } from '../Button';
import popover from '../Popover.module.css';
import styles from './CalendarButton.module.css';
import type { FieldProps } from './Field';

interface Props {
  field: FieldProps & { value: string | null };
  onPick: (date: string | null) => void;
}

export function CalendarButton({ field: { label, value, isRequired, isDisabled, cell }, onPick }: Props) {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);

  function pick(date: string | null) {
    setOpen(false);
    onPick(date);
  }

  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <IconButton
        size="sm"
        icon={CalendarDays}
        label={t('field.openCalendar')}
        isDisabled={isDisabled}
        excludeFromTabOrder={cell}
      />
      <Popover placement="bottom end" className={popover.popover}>
        <Dialog aria-label={label} className={styles.dialog}>
          <Calendar
            autoFocus
            aria-label={label}
            value={value ? parseDate(value) : null}
            defaultFocusedValue={parseDate(value ?? today())}
            minValue={parseDate(FIRST_DATE)}
            maxValue={parseDate(LAST_DATE)}
            onChange={(date) => pick(date.toString())}
          >
            <div className={styles.month}>
              <Heading />
              <AriaButton slot="previous" className={styles.day}>
                <ChevronLeft />
              </AriaButton>
              <AriaButton slot="next" className={styles.day}>
                <ChevronRight />
              </AriaButton>
            </div>
            <CalendarGrid weekdayStyle="short" className={styles.grid}>
              {(date) => (
                <CalendarCell date={date} className={clsx(styles.day, date.toString() === today() && styles.today)} />
              )}
            </CalendarGrid>
          </Calendar>
          <div className={styles.shortcuts}>
            <Button variant="ghost" size="sm" onPress={() => pick(today())}>
              {t('field.today')}
            </Button>
            {value && !isRequired && (
              <Button variant="ghost" size="sm" onPress={() => pick(null)}>
                {t('field.clear')}
              </Button>
            )}
          </div>
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
