import type { Option } from '@/ui';

export const zoneOption = (id: string): Option => ({ id, label: id.replaceAll('_', ' ') });

export const zoneOptions = () => [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC'])].map(zoneOption);
