import type { Forecast } from '@cornerstone/contracts';

export const hasWorkLeft = ({ assumptions }: Forecast) => assumptions.uncertainItems + assumptions.fixedItems > 0;

/** Invoices count even before there is a budget line. */
export const hasCosts = ({ cost }: Forecast) => cost.p95 > 0;

export const hasFunds = ({ availableFunds }: Forecast) => availableFunds > 0;
