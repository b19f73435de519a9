import { useAuth, usePreferences, useSetPreference } from '@/features/account';

export const STEPS = ['house', 'plan', 'funds', 'ready'] as const;
export type Step = (typeof STEPS)[number];

/** What the overview needs for its two answers, and whether it has been entered. */
export type Basics = Record<'work' | 'funds' | 'costs', boolean>;

const KEY = 'firstRun';
const FORECAST_KEY = 'firstRun.forecast';

/**
 * How far the user has come: through the guide's steps, then the checklist, until that is hidden. It is a preference, so
 * it outlives a reload and follows them to another device. The guide begins for an administrator of an empty house.
 */
export function useProgress(basics?: Basics) {
  const { isAdmin } = useAuth();
  const preferences = usePreferences().data;
  const setPreference = useSetPreference();
  const isEmpty = basics !== undefined && !Object.values(basics).includes(true);
  const stage = preferences && (preferences[KEY] ?? (isEmpty ? 'house' : undefined));
  const isGuided = stage === 'checklist';

  return {
    step: isAdmin ? STEPS.find((step) => step === stage) : undefined,
    isEmpty,
    isGuided,
    hasChecklist: isGuided || (stage !== 'hidden' && basics !== undefined && Object.values(basics).includes(false)),
    hasSeenForecast: preferences?.[FORECAST_KEY] !== undefined,
    goTo: (value: Step | 'checklist' | 'hidden') => setPreference({ key: KEY, value }),
    noteForecast: () => setPreference({ key: FORECAST_KEY, value: 'seen' }),
  };
}
