import { today, useFormDraft } from '@/lib';

interface Choices {
  id: string;
  startOn: string | null;
  totalAmount: number | null;
  costGroups: boolean;
}

export const useTemplateDraft = () =>
  useFormDraft<Choices>('template', { id: 'new-build', startOn: today(), totalAmount: null, costGroups: false });
