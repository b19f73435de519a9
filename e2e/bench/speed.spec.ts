import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { test } from '@playwright/test';
import { startServer, type Server } from '../harness/server';
import { measureInBrowser } from './browser';
import { Caller, OWNER } from './Caller';
import { buildHouse } from './house';
import { report } from './report';

const SCALE = Number(process.env.SCALE ?? 1);
const CROWD_SECONDS = Number(process.env.CROWD_SECONDS ?? 0);
const DASHBOARD = ['budget/overview', 'timeline', 'budget-sources', 'subsidy-programs', 'invoices?status=pending'];

type House = Awaited<ReturnType<typeof buildHouse>>;
type Action = () => Promise<unknown>;

// It reports and judges nothing: a figure depends on the machine.
test(`the house at ${SCALE} times its size`, async ({ browser }) => {
  test.setTimeout(0);
  const server = await startServer({
    demo: false,
    variables: { ADMIN_EMAIL: OWNER.email, ADMIN_PASSWORD: OWNER.password },
  });
  try {
    const house = await buildHouse(await Caller.signIn(server.url), SCALE);
    const { launchedAt } = await server.restart();
    await fetch(`${server.url}/api/health`);
    report('Start to healthy', performance.now() - launchedAt);
    const api = await Caller.signIn(server.url);
    report('First dashboard after a start', await elapsed(() => read(api, DASHBOARD)));
    for (const [name, action] of Object.entries(actionsOf(api, house))) report(name, await median(action));
    report('Resident memory', residentMegabytes(server), 'MB');
    await measureInBrowser(browser, server);
    if (CROWD_SECONDS > 0) await crowd(api, house, server);
  } finally {
    await server.stop();
  }
});

function actionsOf(api: Caller, { item, line }: House): Record<string, Action> {
  let turn = 0;
  const delay = () => api.send('PATCH', item, { durationDays: 20 + (turn++ % 9) });
  return {
    'Ask for health (the floor)': () => read(api, ['health']),
    'Open the dashboard': () => read(api, DASHBOARD),
    'Open the Gantt chart': () => read(api, ['timeline']),
    'Delay a task, redraw the chart': () => delay().then(() => read(api, ['timeline'])),
    'Change a cost, redraw the budget': async () => {
      await api.send('PATCH', line, { plannedAmount: 500 + turn++ });
      await read(api, ['budget/overview', 'budget/breakdown']);
    },
    // From here on a new address each time, which no cached answer fits.
    'List 100 work items': () => read(api, [`work-items?pageSize=100&turn=${turn++}`]),
    'List 100 invoices': () => read(api, [`invoices?pageSize=100&turn=${turn++}`]),
    'Search the diary': () => read(api, [`diary-entries?q=parquet&pageSize=50&turn=${turn++}`]),
    'Search everything': () => read(api, [`search?q=parq+${turn % 100}&turn=${turn++}`]),
    'Work out the forecast': () => read(api, [`forecast?turn=${turn++}`]),
  };
}

async function read(api: Caller, paths: string[]) {
  for (const path of paths) await api.send('GET', path);
}

/** Twenty clients read and write without a pause. Any refusal ends the run. */
async function crowd(api: Caller, house: House, server: Server) {
  const end = Date.now() + CROWD_SECONDS * 1000;
  let done = 0;
  const clients = Array.from({ length: 20 }, async () => {
    const actions = Object.entries(actionsOf(api.twin(), house)).filter(([name]) => !name.includes('forecast'));
    while (Date.now() < end) for (const [, action] of actions) await action().then(() => done++);
  });
  const watch = async () => {
    for (let fifth = 1; fifth <= 5; fifth++) {
      await setTimeout(CROWD_SECONDS * 200);
      report(`Twenty clients, after ${done} actions`, residentMegabytes(server), 'MB');
    }
  };
  await Promise.all([...clients, watch()]);
}

async function elapsed(action: Action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Of the runs in two seconds, after one second's warm-up. */
async function median(action: Action) {
  await timesWithin(1000, action);
  const times = (await timesWithin(2000, action)).sort((one, other) => one - other);
  return times[Math.floor(times.length / 2)] ?? NaN;
}

async function timesWithin(milliseconds: number, action: Action) {
  const times: number[] = [];
  for (const end = Date.now() + milliseconds; times.length < 3 || Date.now() < end;) times.push(await elapsed(action));
  return times;
}

const residentMegabytes = (server: Server) =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid())], { encoding: 'utf8' })) / 1024;
