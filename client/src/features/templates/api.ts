import type { TemplateUse } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useProjectChange } from '@/features/project';
import { useLanguage } from '@/i18n';
import { api, unwrap, useSendOnce } from '@/lib';

export function useTemplates() {
  const query = { locale: useLanguage() };
  return useQuery({
    queryKey: ['templates', query],
    queryFn: async () => (await unwrap(api.GET('/api/templates', { params: { query } }))).templates,
    staleTime: Infinity,
  });
}

export function useTemplateChanges() {
  const change = useProjectChange();
  const sendOnce = useSendOnce('template');
  const locale = useLanguage();
  return {
    apply: (id: string, use: TemplateUse) =>
      change(
        sendOnce((headers) =>
          unwrap(
            api.POST('/api/templates/{id}/apply', { params: { path: { id } }, headers, body: { ...use, locale } }),
          ),
        ),
      ),
    addCostGroups: () => change(unwrap(api.POST('/api/templates/cost-groups', { body: { locale } }))),
  };
}
