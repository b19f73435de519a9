import type { DiaryEntry } from '@cornerstone/contracts';
import { Check, Lock, Users } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Badge } from '@/ui';
import styles from './entry.module.css';
import { readDetails, WEATHER_ICONS } from './metadata';

const OUTCOME_TONES = { pass: 'success', conditional: 'warning', fail: 'danger' } as const;
const SEVERITY_TONES = { low: 'neutral', medium: 'neutral', high: 'warning', critical: 'danger' } as const;

/** An entry's details in one line. */
export function Facts({ entry }: { entry: DiaryEntry }) {
  const { t } = useTranslation('diary');
  const format = useFormat();
  const details = readDetails(entry.metadata);
  const { weather, temperatureCelsius, workersOnSite, outcome, severity, resolutionStatus } = details;
  const WeatherIcon = WEATHER_ICONS[weather ?? 'other'];
  const isResolved = resolutionStatus === 'resolved';

  return (
    <div className={styles.facts}>
      {weather && (
        <span>
          <WeatherIcon />
          {t(`weather.${weather}`)}
        </span>
      )}
      {temperatureCelsius !== null && (
        <span>{format.number(temperatureCelsius, { style: 'unit', unit: 'celsius' })}</span>
      )}
      {workersOnSite !== null && (
        <span>
          <Users />
          {t('facts.workers', { count: workersOnSite })}
        </span>
      )}
      {details.inspectorName && <span>{details.inspectorName}</span>}
      {outcome && <Badge tone={OUTCOME_TONES[outcome]}>{t(`outcome.${outcome}`)}</Badge>}
      {details.vendor && <span>{details.vendor}</span>}
      {details.materials.length > 0 && <span>{format.list(details.materials)}</span>}
      {details.deliveryConfirmed && (
        <Badge tone="success" icon={Check}>
          {t('facts.confirmed')}
        </Badge>
      )}
      {severity && (
        <Badge tone={isResolved ? 'neutral' : SEVERITY_TONES[severity]}>
          {t('facts.severity', { severity: t(`severity.${severity}`) })}
        </Badge>
      )}
      {resolutionStatus && (
        <Badge tone={isResolved ? 'success' : 'neutral'}>{t(`resolution.${resolutionStatus}`)}</Badge>
      )}
      {entry.isSigned && (
        <Badge tone="accent" icon={Lock}>
          {t('facts.signed')}
        </Badge>
      )}
    </div>
  );
}
