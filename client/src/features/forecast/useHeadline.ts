import type { Forecast } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { hasCosts, hasFunds, hasWorkLeft } from './scope';
import { useChance } from './useChance';

/** The forecast in one sentence, which leaves out what the project has no data for, and the chance for the money. */
export function useHeadline(forecast: Forecast): { sentence: string; funds?: string } {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const chance = useChance();
  const date = forecast.finish && hasWorkLeft(forecast) && format.date(forecast.finish.p80, 'long');
  if (!hasCosts(forecast)) return { sentence: date ? t('headline.time', { date }) : t('headline.nothing') };

  const amount = format.money(forecast.cost.p80, 'whole');
  return {
    sentence: date ? t('headline.both', { date, amount }) : t('headline.cost', { amount }),
    funds: hasFunds(forecast) ? t('headline.funds', { chance: chance(forecast.chanceWithinFunds) }) : undefined,
  };
}
