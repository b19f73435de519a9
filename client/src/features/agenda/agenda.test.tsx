import type { DateReason, Timeline, TimelineItem } from '@cornerstone/contracts';
import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { useTimeline } from '@/features/workitems';
import { renderScreen, stubApi } from '@/test';
import { aTimeline, aTimelineItem, pageOf } from '@/test/plan';
import { MonthView, NextWeeks, VendorsToCall, WhyThisDate } from '.';

const calendar = { workingDays: [1, 2, 3, 4, 5], holidayRegion: 'DE-BW', closures: [] };
const by = (name: string) => ({ assignedVendor: { id: name, name, trade: null } });
const planOf = (...workItems: TimelineItem[]) => aTimeline({ calendar, workItems });
const holidays = { holidays: [{ date: '2027-03-26', name: 'Good Friday' }] };
const words = (element: HTMLElement) => element.textContent.replace(/\s+/g, ' ');

function Agenda() {
  const timeline = useTimeline().data;
  return (
    timeline && (
      <>
        <VendorsToCall timeline={timeline} answer="Later" />
        <NextWeeks timeline={timeline} />
      </>
    )
  );
}

it('takes a delay in two taps and then says whom to call', async () => {
  const roof = aTimelineItem('Roof', '2027-03-08', '2027-03-12', by('Roofer'));
  const gutters = aTimelineItem('Gutters', '2027-03-22', '2027-03-23', by('Tinsmith'));
  let plan: Timeline = planOf(roof, gutters);
  // The two that matter are on the second page.
  const vendors = [
    ...Array.from({ length: 100 }, (_, id) => ({ id: String(id), phone: null })),
    { id: 'Roofer', phone: '030 23125 001' },
    { id: 'Tinsmith', phone: '030 23125 002' },
  ];
  const calls = stubApi({
    'GET /api/timeline': () => plan,
    'GET /api/calendar/holidays': holidays,
    'GET /api/vendors': ({ query }) => {
      const { items, pagination } = pageOf(vendors, query);
      return { vendors: items, pagination };
    },
    'PATCH /api/work-items/Roof': () => {
      plan = planOf(
        { ...roof, startDate: '2027-03-15', endDate: '2027-03-19' },
        { ...gutters, startDate: '2027-03-30', endDate: '2027-03-31' },
      );
      return {};
    },
  });
  const { user } = renderScreen(<Agenda />);
  expect(await screen.findByRole('link', { name: '030 23125 001' })).toHaveAttribute('href', 'tel:03023125001');
  expect(screen.queryByText('Gutters')).not.toBeInTheDocument();

  await user.click(screen.getByRole('button', { name: 'Update Roof' }));
  await user.click(within(screen.getByRole('group', { name: 'Starts later by' })).getByText('1 week'));
  await user.click(await screen.findByRole('button', { name: '2 firms to call' }));
  expect(calls.find(({ route }) => route.startsWith('PATCH'))?.body).toEqual({ startAfter: '2027-03-15' });

  const tinsmith = await screen.findByRole('region', { name: 'Tinsmith' });
  expect(words(tinsmith)).toContain('Tue, Mar 30 – Wed, Mar 31 instead of Mon, Mar 22 – Tue, Mar 23');
  await user.click(within(tinsmith).getByRole('button', { name: 'Told' }));
  expect(tinsmith).not.toBeInTheDocument();
  expect(localStorage.getItem('toldDates')).toBe('{"Roof":["2027-03-08","2027-03-12"]}');
});

it('walks the month by keyboard, into the next one', async () => {
  stubApi({ 'GET /api/calendar/holidays': holidays });
  const timeline = planOf(aTimelineItem('Roof', '2027-03-31', '2027-04-02'));
  const { user, router } = renderScreen(<MonthView timeline={timeline} />);
  expect(await screen.findByText('Good Friday')).toBeInTheDocument();

  await user.tab();
  await user.keyboard('{ArrowRight}{PageDown}');
  await waitFor(() => expect(document.activeElement).toHaveAccessibleName('Friday, April 2, 2027, 1 entry'));
  expect(router.state.location.search).toBe('?month=2027-04');
  await user.keyboard('{Enter}');
  expect(within(screen.getByRole('dialog')).getByRole('link', { name: /^Roof/ })).toBeInTheDocument();
});

it('explains a date step by step', async () => {
  const step = (title: string, more: Partial<DateReason>) => ({
    ...aTimelineItem(title, '2027-03-01', '2027-03-02'),
    link: null,
    ...more,
  });
  const link = {
    predecessorTitle: 'Screed',
    dependencyType: 'finish_to_start',
    leadLagDays: 21,
    lagElapsed: true,
  } as const;
  stubApi({
    'GET /api/timeline': planOf(),
    'GET /api/work-items/Tiling/reasons': {
      chain: [step('Tiling', { cause: 'link', link }), step('Screed', { cause: 'today' })],
    },
  });
  const { user } = renderScreen(<WhyThisDate id="Tiling" />);
  await user.click(screen.getByRole('button', { name: 'Why this date?' }));
  expect(await screen.findByText('Starts 21 days after “Screed” ends.')).toBeInTheDocument();
  expect(screen.getByText('Has not begun, so it cannot start before today.')).toBeInTheDocument();
  expect(screen.getByRole('link', { name: 'Screed' })).toHaveAttribute('href', '/schedule/items/Screed');
});
