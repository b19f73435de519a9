import type { ImportProblem, TablePreview } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Button, Notice, Row, Stack } from '@/ui';

const READINGS = { date: ['dmy', 'mdy'], number: ['comma', 'point'] };

interface Props {
  about: keyof typeof READINGS;
  table: TablePreview;
  answer: string | undefined;
  onAnswer: (reading: string) => void;
}

/** Asks how one cell is meant, which settles all of its kind. Once answered it stays, so that the answer can change. */
export function Question({ about, table, answer, onAnswer }: Props) {
  const { t } = useTranslation('importing');
  const format = useFormat();
  const [answered, setAnswered] = useState<ImportProblem>();
  const problem = answered ?? table.problems.find(({ code }) => code === `ambiguous_${about}`);
  if (!problem) return null;

  const labelOf = (reading: string) => {
    const value = String(problem.params?.[reading]);
    if (about === 'date') return format.date(value, 'long');
    // Grouped, a thousand would look just like the cell that is in doubt.
    const number = format.number(Number(value), { useGrouping: false, maximumFractionDigits: 6 });
    return t(value.includes('.') ? 'question.withDecimals' : 'question.whole', { number });
  };
  return (
    <Notice tone={answer ? 'info' : 'warning'}>
      <Stack gap={2}>
        <p>{t(`question.${about}`, { value: String(problem.params?.value), line: problem.line })}</p>
        <Row>
          {READINGS[about].map((reading) => (
            <Button
              key={reading}
              variant={reading === answer ? 'primary' : 'secondary'}
              aria-pressed={reading === answer}
              onPress={() => {
                setAnswered(problem);
                onAnswer(reading);
              }}
            >
              {labelOf(reading)}
            </Button>
          ))}
        </Row>
      </Stack>
    </Notice>
  );
}
