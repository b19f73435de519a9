import type { Forecast as Result } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useForecast, useHeadline } from '@/features/forecast';
import { CardView, Note } from './frame/Card';

export function Forecast() {
  return <CardView query={useForecast()}>{(forecast) => <Headline forecast={forecast} />}</CardView>;
}

function Headline({ forecast }: { forecast: Result }) {
  const { t } = useTranslation('forecast');
  const { sentence, funds } = useHeadline(forecast);
  const gap = forecast.assumptions.gaps.find((one) => one.startsWith('few'));
  return (
    <>
      <p>
        {sentence} {funds}
      </p>
      {gap && <Note>{t(`gaps.${gap}.text`)}</Note>}
    </>
  );
}
