import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { PurchasePanel } from './PurchasePanel';

const sofa = {
  id: 'sofa',
  name: 'Sofa',
  description: null,
  category: 'hic-other',
  status: 'purchased',
  quantity: 1,
  vendor: null,
  area: null,
  url: 'javascript:void(0)',
  orderDate: null,
  earliestDeliveryDate: null,
  latestDeliveryDate: '2027-03-10',
  targetDeliveryDate: '2027-03-12',
  actualDeliveryDate: null,
  isLate: true,
  dependencies: [],
};

it('says how late a delivery is, and takes and shows only a web address as its link', async () => {
  const calls = stubApi({
    'GET /api/household-items/sofa': { householdItem: sofa },
    'GET /api/household-items/sofa/budgets': { budgets: [] },
    'PATCH /api/household-items/sofa': { householdItem: sofa },
  });
  const { user } = renderScreen(<PurchasePanel id="sofa" onClose={() => undefined} />);
  expect(await screen.findByText(/^Late: expected on March 12, 2027, 2 days after/)).toBeInTheDocument();
  expect(screen.queryByRole('link')).not.toBeInTheDocument();

  const link = screen.getByRole('textbox', { name: 'Link' });
  await user.tripleClick(link);
  await user.keyboard('ftp://example.com{Enter}');
  await waitFor(() => expect(link).toHaveAccessibleDescription(/Enter a web address/));
  await user.tripleClick(link);
  await user.keyboard('example.com/sofa{Enter}');
  await waitFor(() =>
    expect(calls.filter(({ route }) => route.startsWith('PATCH')).map(({ body }) => body)).toEqual([
      { url: 'https://example.com/sofa' },
    ]),
  );
});
