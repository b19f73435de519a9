import { randomKey } from './randomKey';
import { useDraft } from './useDraft';

/**
 * Gives a POST the same `Idempotency-Key` until it has succeeded, also across a reload. So whoever tries again after
 * an answer was lost makes no second record.
 */
export function useSendOnce(name: string) {
  const [unanswered, setUnanswered] = useDraft(`sent.${name}`);
  return async <T>(send: (headers: Record<string, string>) => Promise<T>): Promise<T> => {
    const key = unanswered || randomKey();
    setUnanswered(key);
    const answer = await send({ 'Idempotency-Key': key });
    setUnanswered('');
    return answer;
  };
}
