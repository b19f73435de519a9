import { createDAVClient } from 'tsdav';
import { expect, expectAccessible, test } from '../harness';

test.use({ installation: 'own demo' });

test('a calendar app finds the house and follows its changes', { tag: '@once' }, async ({ page, request, server }) => {
  await page.goto('/settings/phone');
  await page.getByRole('button', { name: 'Connect an app' }).click();
  const password = await page.getByRole('group', { name: 'Password for apps' }).locator('code').innerText();
  await page.getByRole('button', { name: 'Android' }).click();
  await expectAccessible(page);

  const connect = (defaultAccountType: 'caldav' | 'carddav') =>
    createDAVClient({
      serverUrl: server.url,
      credentials: { username: 'demo@example.com', password },
      authMethod: 'Basic',
      defaultAccountType,
    });
  const app = await connect('caldav');
  async function sync() {
    const [calendar] = await app.fetchCalendars();
    if (!calendar) throw new Error('No calendar was discovered');
    const events = await app.fetchCalendarObjects({ calendar });
    return { calendar, events, party: events.find(({ data }) => String(data).includes('SUMMARY:Einweihung')) };
  }

  const created = await request.post('/api/milestones', { data: { title: 'Einweihung', targetDate: '2031-05-03' } });
  const milestone = `/api/milestones/${((await created.json()) as { id: number }).id}`;
  const first = await sync();
  expect(first.events.length).toBeGreaterThan(20);
  expect(first.party?.data).toContain('DTSTART;VALUE=DATE:20310503');
  expect(await app.isCollectionDirty({ collection: first.calendar })).toMatchObject({ isDirty: false });

  await request.patch(milestone, { data: { targetDate: '2031-05-10' } });
  expect(await app.isCollectionDirty({ collection: first.calendar })).toMatchObject({ isDirty: true });
  const second = await sync();
  expect(second.party?.data).toContain('DTSTART;VALUE=DATE:20310510');
  const known = new Set(first.events.map(({ etag }) => etag));
  expect(second.events.filter(({ etag }) => !known.has(etag))).toEqual([second.party]);

  await request.delete(milestone);
  expect(await app.isCollectionDirty({ collection: second.calendar })).toMatchObject({ isDirty: true });
  expect((await sync()).events).toEqual(second.events.filter((event) => event !== second.party));

  await request.post('/api/vendors', { data: { name: 'Zäune Groß', phone: '0123 456' } });
  const contacts = await connect('carddav');
  const [addressBook] = await contacts.fetchAddressBooks();
  if (!addressBook) throw new Error('No address book was discovered');
  const cards = await contacts.fetchVCards({ addressBook });
  expect(cards.find(({ data }) => String(data).includes('FN:Zäune Groß'))?.data).toContain('0123 456');
  expect(server.log()).not.toContain(password);
});
