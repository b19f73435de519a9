import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { GalleryPage } from './GalleryPage';

const kitchen = { id: 'kitchen', name: 'Kitchen', parentId: null, ancestors: [] };
const aPhoto = (caption: string, isLocked = false) => ({
  id: caption,
  caption,
  isLocked,
  entityType: 'work_item',
  entityId: '7',
  entityTitle: 'Wiring',
  area: kitchen,
  date: '2027-01-08',
  createdAt: '2027-01-08T15:00:00Z',
  thumbnailUrl: `/${caption}/thumbnail`,
  fileUrl: `/${caption}/file`,
});

it('leads through a room’s photos by keyboard, and offers no change to a signed entry’s', async () => {
  const calls = stubApi({
    'GET /api/areas': { areas: [kitchen] },
    'GET /api/photos/gallery': {
      photos: [aPhoto('Sockets'), aPhoto('Pipes', true)],
      pagination: { page: 1, totalPages: 1, totalItems: 2 },
    },
  });
  const { user, router } = renderScreen(<GalleryPage />, { url: '/site/photos?area=kitchen&from=soon&to=2027-01-31' });
  expect(await screen.findByText('Kitchen: 2 photos')).toBeVisible();
  expect(calls.find(({ route }) => route.endsWith('gallery'))?.query.toString()).toBe(
    'dateTo=2027-01-31&areaId=kitchen&page=1&pageSize=100',
  );

  await user.click(screen.getByRole('button', { name: /Sockets/ }));
  await user.click(await screen.findByRole('button', { name: 'Mark up' }));
  await user.keyboard('{Escape}');
  expect(screen.getByRole('link', { name: 'Wiring' })).toHaveAttribute('href', '/schedule/items/7');

  await waitFor(() => expect(screen.getByRole('button', { name: 'Mark up' })).toHaveFocus());
  await user.keyboard('{ArrowRight}');
  expect(await screen.findByText('2 of 2')).toBeVisible();
  expect(screen.queryByRole('button', { name: 'Mark up' })).not.toBeInTheDocument();

  await user.keyboard('{Escape}');
  await waitFor(() => expect(router.state.location.search).toBe('?area=kitchen&from=soon&to=2027-01-31'));
});
