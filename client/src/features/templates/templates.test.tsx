import { screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { CostGroupsButton } from './CostGroupsButton';
import { TemplateDialog } from './TemplateDialog';

const aTemplate = (id: string, name: string) => ({ id, name, description: '', workItemCount: 14, purchaseCount: 4 });
const templates = [aTemplate('new-build', 'New build'), aTemplate('bathroom', 'Bathroom')];
const open = () => renderScreen(<TemplateDialog hasWork />, { url: '/schedule?dialog=template' });

it('keeps the choices over a reload, and repeats an unanswered request under its first key', async () => {
  const answers = [refusal(502, 'INTERNAL_ERROR'), { workItemCount: 14, finish: '2099-05-20' }];
  const calls = stubApi({
    'GET /api/templates': { templates },
    'POST /api/templates/:id/apply': () => answers.shift(),
  });
  const fetches = vi.spyOn(globalThis, 'fetch');
  const first = open();
  await first.user.click(await screen.findByRole('radio', { name: /^Bathroom/ }));
  await first.user.clear(screen.getByRole('textbox', { name: 'Start date' }));
  await first.user.paste('2099-03-02');
  await first.user.click(screen.getByRole('checkbox', { name: /DIN 276/ }));
  await first.user.type(screen.getByRole('textbox', { name: 'Total cost (optional)' }), '25,000{Enter}');
  await screen.findByRole('alert');
  first.unmount();

  const { user } = open();
  await user.click(await screen.findByRole('button', { name: 'Use this template' }));
  await screen.findByText('14 work items were added. They end on May 20, 2099.');
  await waitFor(() => expect(screen.queryByRole('dialog')).not.toBeInTheDocument());

  const sent = {
    route: 'POST /api/templates/bathroom/apply',
    body: { startOn: '2099-03-02', totalAmount: 25000, costGroups: true, locale: 'en' },
  };
  expect(calls.filter(({ body }) => body)).toMatchObject([sent, sent]);
  const keys = fetches.mock.calls.flatMap(([request]) => (request as Request).headers.get('Idempotency-Key') ?? []);
  expect(keys).toEqual([keys[0], keys[0]]);
});

it('adds the cost groups in the language of the user', async () => {
  const calls = stubApi({ 'POST /api/templates/cost-groups': null });
  const { user } = renderScreen(<CostGroupsButton />);
  await user.click(screen.getByRole('button', { name: 'Add DIN 276 cost groups' }));
  await screen.findByText('All cost groups of DIN 276 are in the list.');
  expect(calls.find(({ body }) => body)?.body).toEqual({ locale: 'en' });
});
