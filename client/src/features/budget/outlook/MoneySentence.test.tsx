import { expect, it } from 'vitest';
import { renderScreen } from '@/test';
import { anOverview } from '@/test/budget';
import { MoneySentence, RiskSentence } from './MoneySentence';

it.each([
  [1500, 'The money lasts, with €500 to spare', '€300 is left'],
  [1200, 'The money lasts, with €200 to spare', '€0 is left'],
  [1000, 'The money should last, with €0 to spare', 'you would be €200 short'],
  [999.7, 'The money falls €0.30 short', 'It lasts only if costs come in low'],
  [500, 'The money falls €500 short', 'bottom of its range, you would be €300 short'],
  [0, 'The house is expected to cost €1,000', 'Add your savings and loans'],
])('judges funds of %d against a cost of 800 to 1200', (funds, answer, risk) => {
  const overview = anOverview(funds, [800, 1000, 1200]);
  const { container } = renderScreen(
    <>
      <MoneySentence overview={overview} /> <RiskSentence overview={overview} />
    </>,
  );
  expect(container).toHaveTextContent(answer);
  expect(container).toHaveTextContent(risk);
});
