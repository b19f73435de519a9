import { Cloud, CloudFog, CloudLightning, CloudRain, Snowflake, Sun } from 'lucide-react';
import type { ManualKind } from './kinds';

/** Any JSON object: other programs may keep keys of their own in it, and imported entries were never checked. */
export type Metadata = Record<string, unknown>;

export const WEATHERS = ['sunny', 'cloudy', 'rainy', 'snowy', 'stormy', 'other'] as const;
export const OUTCOMES = ['pass', 'conditional', 'fail'] as const;
export const SEVERITIES = ['low', 'medium', 'high', 'critical'] as const;
export const RESOLUTIONS = ['open', 'in_progress', 'resolved'] as const;

export const WEATHER_ICONS = {
  sunny: Sun,
  cloudy: Cloud,
  rainy: CloudRain,
  snowy: Snowflake,
  stormy: CloudLightning,
  other: CloudFog,
};

export const asText = (value: unknown) => (typeof value === 'string' ? value : null);
export const asNumber = (value: unknown) => (typeof value === 'number' ? value : null);
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asOneOf = <T>(choices: readonly T[], value: unknown) => choices.find((choice) => choice === value) ?? null;

export type Details = ReturnType<typeof readDetails>;

/** The keys that the kinds know. One that holds something unexpected counts as empty. */
export const readDetails = (metadata: Metadata | null | undefined) => ({
  weather: asOneOf(WEATHERS, metadata?.weather),
  temperatureCelsius: asNumber(metadata?.temperatureCelsius),
  workersOnSite: asNumber(metadata?.workersOnSite),
  inspectorName: asText(metadata?.inspectorName) ?? '',
  outcome: asOneOf(OUTCOMES, metadata?.outcome),
  vendor: asText(metadata?.vendor) ?? '',
  materials: asList(metadata?.materials).filter((material) => typeof material === 'string'),
  deliveryConfirmed: metadata?.deliveryConfirmed === true,
  severity: asOneOf(SEVERITIES, metadata?.severity),
  resolutionStatus: asOneOf(RESOLUTIONS, metadata?.resolutionStatus),
});

const KEYS: Record<ManualKind, string[]> = {
  daily_log: ['weather', 'temperatureCelsius', 'workersOnSite'],
  site_visit: ['inspectorName', 'outcome'],
  delivery: ['vendor', 'materials', 'deliveryConfirmed'],
  issue: ['severity', 'resolutionStatus'],
  general_note: [],
};

/** The server replaces metadata whole, so all that was not changed is sent back. Other kinds' details are left out. */
export function withDetails(
  metadata: Metadata | null | undefined,
  kind: ManualKind,
  changes: Partial<Details>,
): Metadata {
  const own = Object.entries(changes).filter(([key]) => KEYS[kind].includes(key));
  return { ...metadata, ...Object.fromEntries(own.map(([key, value]) => [key, tidy(value)])) };
}

function tidy(value: Details[keyof Details]) {
  if (Array.isArray(value)) return value.map((line) => line.trim()).filter(Boolean);
  return typeof value === 'string' ? value.trim() || null : value;
}

export interface Signature {
  signerName: string;
  signerType: 'self' | 'vendor';
  signatureDataUrl: string;
  signedAt?: string;
}

export const readSignatures = (metadata: Metadata | null): Signature[] =>
  asList(metadata?.signatures).filter(isSignature);

const isSignature = (value: unknown): value is Signature =>
  typeof value === 'object' &&
  value !== null &&
  'signerName' in value &&
  typeof value.signerName === 'string' &&
  'signatureDataUrl' in value &&
  String(value.signatureDataUrl).startsWith('data:image/');
