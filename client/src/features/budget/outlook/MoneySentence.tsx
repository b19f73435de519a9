import type { BudgetOverview } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';

export const hasCosts = ({ lineCount, outlook }: BudgetOverview) => lineCount > 0 || outlook.unassigned.expected !== 0;

/** Which answer the figures give, with the amount that the answer names and the one that qualifies it. */
function verdictOf(overview: BudgetOverview) {
  const { atBest: best, expected: likely, atWorst: worst } = overview.outlook.left;
  const say = <Verdict extends string>(verdict: Verdict, amount: number, risk = 0) => ({ verdict, amount, risk });
  if (!hasCosts(overview)) return say('noCosts', overview.availableFunds);
  if (overview.availableFunds === 0) return say('noFunds', overview.outlook.cost.expected);
  if (worst >= 0) return say('lasts', likely, worst);
  if (likely >= 0) return say('tight', likely, -worst);
  return best >= 0 ? say('short', -likely, -worst) : say('farShort', -likely, -best);
}

/** Sentences round to whole units, but 30 cents short must not read as nothing. */
function useSpokenAmount() {
  const { money } = useFormat();
  return (amount: number) => money(amount, amount < 100 && !Number.isInteger(amount) ? 'exact' : 'whole');
}

/** The answer to "Will the money last?" */
export function MoneySentence({ overview }: { overview: BudgetOverview }) {
  const { t } = useTranslation('budget');
  const spoken = useSpokenAmount();
  const { verdict, amount } = verdictOf(overview);
  return amount === 0 && verdict === 'noCosts' ? t('answer.none') : t(`answer.${verdict}`, { amount: spoken(amount) });
}

/** What that answer counts on and how sure it is, or what it still lacks. */
export function RiskSentence({ overview }: { overview: BudgetOverview }) {
  const { t } = useTranslation('budget');
  const spoken = useSpokenAmount();
  const { verdict, risk } = verdictOf(overview);
  const payback = overview.outlook.payback.expected;
  const sentence = t(`risk.${verdict}`, { amount: spoken(risk) });
  return payback > 0 && verdict !== 'noFunds'
    ? `${t('risk.grants', { amount: spoken(payback) })} ${sentence}`
    : sentence;
}
