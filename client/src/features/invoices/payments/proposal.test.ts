import type { Payment } from '@cornerstone/contracts';
import { expect, it } from 'vitest';
import { anInvoice } from '@/test/invoices';
import { discountEarned, proposePayment } from './proposal';

const dues = { payableAmount: 56_525, heldAmount: 2975, discountAmount: 1130.5, overdueAmount: 0, instalments: [] };
const invoice = anInvoice({ amount: 59_500, cashDiscount: { percent: 2, until: '2020-03-10' }, dues });

it('deducts the discount up to its last day, and never proposes the retention with it', () => {
  expect(proposePayment(invoice, '2020-03-10')).toMatchObject({ amount: 55_394.5, discount: 1130.5 });
  expect(proposePayment(invoice, '2020-03-11')).toMatchObject({ amount: 56_525, discount: 0 });
});

it('proposes the retention once the rest is paid', () => {
  const rest = { ...invoice, dues: { ...dues, payableAmount: 0, discountAmount: 0 } };
  expect(proposePayment(rest, '2020-03-10')).toMatchObject({ amount: 2975, discount: 0 });
});

it('proposes a planned amount, but no more than is payable', () => {
  expect(proposePayment(invoice, '2020-04-01', { amount: 10_000 } as Payment).amount).toBe(10_000);
  expect(proposePayment(invoice, '2020-04-01', { amount: 59_500 } as Payment).amount).toBe(56_525);
});

it('gives a part payment its share of the discount, and a full one none', () => {
  expect(discountEarned(invoice, '2020-03-10', 9800)).toBe(200);
  expect(discountEarned(invoice, '2020-03-10', 56_525)).toBe(0);
});
