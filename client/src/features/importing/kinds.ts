/** What a table can hold, and where its rows are found afterwards. */
export const LISTS = {
  'work-items': '/schedule',
  budget: '/budget',
  invoices: '/budget/invoices',
  vendors: '/contacts',
  'household-items': '/schedule/purchases',
} as const;

export type Kind = keyof typeof LISTS;

export const KINDS = Object.keys(LISTS) as Kind[];

export const asKind = (text: string | null | undefined) => KINDS.find((kind) => kind === text);
