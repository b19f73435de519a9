import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';

const LEAST = 0.01;
const MOST = 0.99;

/** Writes a chance. That something happened in every run, or in none, does not make it certain. */
export function useChance() {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  return (share: number) => {
    if (share < LEAST) return t('chance.under', { percent: format.percent(LEAST) });
    if (share > MOST) return t('chance.over', { percent: format.percent(MOST) });
    return format.percent(share);
  };
}
