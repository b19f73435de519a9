import { expect, it } from 'vitest';
import { aSource } from '@/test/budget';
import { likelySource, productOf } from './pricing';

it.each([
  [85, 60, 5100],
  [1.005, 1, 1.01],
  [12.5, 3.81, 47.63],
  [0, 60, 0],
  [null, 60, undefined],
])('prices %s at %s as %s', (quantity, unitPrice, amount) => {
  expect(productOf({ quantity, unitPrice })).toBe(amount);
});

it('proposes the active source with the most left, or else the built-in one', () => {
  const closed = aSource('Closed', { status: 'closed', availableAmount: 9000 });
  const builtIn = aSource('Built in', { isDiscretionary: true, totalAmount: 0, availableAmount: 0 });
  expect(likelySource([closed, aSource('Low', { availableAmount: 1 }), aSource('Loan'), builtIn])?.name).toBe('Loan');
  expect(likelySource([closed, builtIn])?.name).toBe('Built in');
});
