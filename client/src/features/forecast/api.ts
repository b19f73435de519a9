import type { ForecastSettingsPatch } from '@cornerstone/contracts';
import { queryOptions, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const useForecast = () =>
  useQuery({ queryKey: ['forecast', 'result'], queryFn: () => unwrap(api.GET('/api/forecast')) });

/** For those who need the price of a delay, but no simulation. */
export const forecastSettingsQuery = queryOptions({
  queryKey: ['forecast', 'settings'],
  queryFn: () => unwrap(api.GET('/api/forecast/settings')),
});

export function useSaveForecastSettings() {
  const queryClient = useQueryClient();
  return async (body: ForecastSettingsPatch) => {
    await unwrap(api.PATCH('/api/forecast/settings', { body }));
    await queryClient.invalidateQueries({ queryKey: ['forecast'] });
  };
}
