export interface Screen {
  path: string;
  /** A text that shows only once the demo house has arrived, and is the same in every language. */
  shows?: string | RegExp;
  /** The link to a record's panel, and the address that the record's id is appended to. */
  panel?: { link: RegExp; below: string };
}

const withPanel = (path: string, link: RegExp, below = path): Screen => ({ path, shows: link, panel: { link, below } });

export const PAGES: Screen[] = [
  { path: '/', shows: /^(Today|Heute)$/ },
  { path: '/forecast', shows: 'Ready for floors' },
  { path: '/schedule?view=chart', shows: 'Electrical first fix' },
  withPanel('/schedule?view=weeks', /Electrical first fix/, '/schedule/items'),
  { path: '/schedule?view=month', shows: 'Electrical first fix' },
  { path: '/schedule?view=list', shows: 'Soil report' },
  withPanel('/schedule/milestones', /First fix done/),
  withPanel('/schedule/purchases', /Bathtub/),
  { path: '/budget', shows: /\d{3}[.,]\d{3}/ },
  withPanel('/budget/invoices', /Funke Electrical/),
  withPanel('/budget/financing', /Mortgage/),
  withPanel('/budget/grants', /Heating grant/),
  withPanel('/site', /Damp patch under the roof window/, '/site/diary'),
  { path: '/site/photos', shows: /^\d+ (photos|Fotos)$/ },
  { path: '/site/documents', shows: 'Soil report.pdf' },
  withPanel('/site/defects', /Crack above the kitchen door/),
  withPanel('/contacts', /Brunner Plumbing/),
];

/** They look much the same whatever the house holds. */
export const OTHER_PAGES: Screen[] = [
  { path: '/import' },
  { path: '/settings' },
  { path: '/settings/calendar', shows: /Good Friday|Karfreitag/ },
  { path: '/settings/project' },
  { path: '/settings/areas', shows: 'Kitchen' },
  { path: '/settings/trades' },
  { path: '/settings/purchase-categories' },
  { path: '/settings/budget-categories' },
  { path: '/settings/exchange' },
  { path: '/settings/backups' },
  { path: '/settings/moving-in' },
  { path: '/settings/trash' },
  { path: '/settings/people', shows: 'viewer@example.com' },
  { path: '/settings/single-sign-on' },
  { path: '/settings/audit-log', shows: '127.0.0.1' },
  { path: '/settings/account', shows: 'demo@example.com' },
  { path: '/settings/security', shows: /This device|Dieses Gerät/ },
  { path: '/settings/email' },
  { path: '/settings/phone' },
  { path: '/settings/appearance' },
  { path: '/nowhere' },
  { path: '/signed-in' },
];

/** What shows without a login. `/setup` does so only until there is an account. */
export const SETUP: Screen = { path: '/setup' };
export const ENTRANCES: Screen[] = [{ path: '/login' }, { path: '/join' }, { path: '/reset' }];
