import type { Caller } from './Caller';

const WORK = ['Brickwork', 'Cabling', 'Drains', 'Dämmung', 'Joinery', 'Parquet', 'Render', 'Roofing', 'Tiling'];
const LINKS = ['finish_to_start', 'finish_to_start', 'finish_to_start', 'start_to_start', 'finish_to_finish'];
const CONFIDENCES = ['own_estimate', 'professional_estimate', 'quote'];

const day = (offset: number) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);

/** The entry that a number falls on, going round the list. */
const nth = (list: string[], n: number) => list[n % list.length] ?? '';

async function times(count: number, make: (n: number) => Promise<string>) {
  const ids: string[] = [];
  for (let n = 0; n < count; n++) ids.push(await make(n));
  return ids;
}

/** An invented house, entered through the API: 300 work items, 660 lines, 200 invoices and 400 entries, times the scale. */
export async function buildHouse(api: Caller, scale: number) {
  const floors = await times(4 * scale, (n) => api.create('areas', { name: `Floor ${n}` }));
  const rooms = await times(24 * scale, (n) => api.create('areas', { name: `Room ${n}`, parentId: nth(floors, n) }));
  const vendors = await times(25 * scale, (n) => api.create('vendors', { name: `Firm ${n}` }));
  const sources = await times(3, (n) =>
    api.create('budget-sources', { name: `Loan ${n}`, sourceType: 'bank_loan', totalAmount: 250_000 * scale }),
  );
  const grant = await api.create('subsidy-programs', {
    name: 'Grant',
    reductionType: 'percentage',
    reductionValue: 15,
  });
  const addLine = (owner: string, n: number) =>
    api.create(`${owner}/budgets`, {
      description: `${nth(WORK, n)}, part ${n}`,
      plannedAmount: 100 + ((n * 379) % 2000),
      confidence: nth(CONFIDENCES, n),
      budgetCategoryId: nth(['bc-materials', 'bc-labor'], n),
      budgetSourceId: nth(sources, n),
    });

  const items = await times(300 * scale, (n) =>
    api.create('work-items', {
      title: `${nth(WORK, n)} ${n}`,
      durationDays: 1 + ((n * 7) % 12),
      areaId: nth(rooms, n),
      assignedVendorId: nth(vendors, n),
    }),
  );
  // All work follows from the first item, so that delaying it moves everything.
  for (let n = 1; n < items.length; n++) {
    const distances = n % 2 ? [1 + ((n * 5) % (12 * scale)), 1 + ((n * 11) % (7 * scale))] : [1 + (n % (9 * scale))];
    for (const before of new Set(distances.map((distance) => Math.max(0, n - distance)))) {
      const link = { predecessorId: nth(items, before), dependencyType: nth(LINKS, n) };
      await api.send('POST', `work-items/${nth(items, n)}/dependencies`, link);
    }
    if (n % 15 === 0) await api.send('POST', `work-items/${nth(items, n)}/subsidies`, { subsidyProgramId: grant });
  }
  await times(10 * scale, (n) =>
    api.create('milestones', {
      title: `Stage ${n}`,
      targetDate: day(200),
      workItemIds: items.slice(30 * n, 30 * n + 5),
    }),
  );

  const lines = await times(600 * scale, (n) => addLine(`work-items/${nth(items, n)}`, n));
  await times(60 * scale, async (n) =>
    addLine(`household-items/${await api.create('household-items', { name: `Lamp ${n}` })}`, n),
  );
  await times(200 * scale, (n) =>
    api.create(`vendors/${nth(vendors, n)}/invoices`, {
      invoiceNumber: `INV-${n}`,
      amount: 900,
      date: day(-(n % 200)),
      status: nth(['pending', 'paid', 'claimed'], n),
      split: [{ budgetLineId: nth(lines, n + 1), itemizedAmount: 900 }],
    }),
  );
  await times(400 * scale, (n) =>
    api.create('diary-entries', {
      entryType: 'daily_log',
      entryDate: day(-Math.floor(n / scale)),
      body: `${nth(WORK, n)} was carried on all day. `.repeat(1 + (n % 8)),
    }),
  );
  return { item: `work-items/${nth(items, 0)}`, line: `work-items/${nth(items, 0)}/budgets/${nth(lines, 0)}` };
}
