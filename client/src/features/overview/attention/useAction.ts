import type { AttentionItem, HouseholdItemPatch } from '@cornerstone/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useGrantChanges } from '@/features/grants';
import { invoiceQuery } from '@/features/invoices';
import { useMilestoneChanges } from '@/features/milestones';
import { purchaseQuery, usePurchaseChanges } from '@/features/purchases';
import { usePlanChanges } from '@/features/workitems';
import { recordPath, today } from '@/lib';
import { toast } from '@/ui';
import type { OpenDialog } from './ActionDialog';

type Action = { label: string } & ({ href: string } | { run: () => unknown });

/** What settles a matter, or else leads to where it can be settled. */
export function useAction(item: AttentionItem, openDialog: (dialog: OpenDialog) => void): Action {
  const { t } = useTranslation('attention');
  const queryClient = useQueryClient();
  const work = usePlanChanges();
  const grants = useGrantChanges();
  const milestones = useMilestoneChanges();
  const purchases = usePurchaseChanges();
  const { recordId: id, vendorId } = item;
  const title = item.title ?? '';
  const href = recordPath(item.recordType, id);

  async function pay() {
    openDialog({ pay: await queryClient.query({ ...invoiceQuery(id), staleTime: 0 }) });
  }

  async function apply() {
    await grants.update(id, { applicationStatus: 'applied' });
    toast.undo(t('done.applied', { title }), () => grants.update(id, { applicationStatus: 'eligible' }));
  }

  async function reach() {
    await milestones.update(id, { isCompleted: true });
    toast.undo(t('done.reached', { title }), () => milestones.update(id, { isCompleted: false }));
  }

  function purchaseAction(step: 'ordered' | 'arrived', patch: HouseholdItemPatch): Action {
    async function run() {
      const before = await queryClient.query({ ...purchaseQuery(id), staleTime: 0 });
      const { status, orderDate, actualDeliveryDate } = before;
      await purchases.update(id, patch);
      toast.undo(t(`done.${step}`, { title }), () => purchases.update(id, { status, orderDate, actualDeliveryDate }));
    }
    return { label: t(`action.${step}`), run };
  }

  const workAction = (step: 'started' | 'finished', status: 'in_progress' | 'completed'): Action => ({
    label: t(`action.${step}`),
    run: () => work.update(id, { status }, t(`done.${step}`, { title })),
  });

  switch (item.kind) {
    case 'discount_lapsing':
    case 'invoice_overdue':
    case 'invoice_due':
    case 'retention_due':
      return { label: t('action.pay'), run: pay };
    case 'grant_deadline':
      return { label: t('action.applied'), run: apply };
    case 'work_not_started':
      return workAction('started', 'in_progress');
    case 'work_not_finished':
      return workAction('finished', 'completed');
    case 'purchase_to_order':
      return purchaseAction('ordered', { status: 'purchased', orderDate: today() });
    case 'purchase_late':
      return item.daysLeft <= 0
        ? purchaseAction('arrived', { status: 'arrived' })
        : { label: t('action.purchase'), href };
    case 'milestone_at_risk':
      return item.daysLeft < 0 ? { label: t('action.reached'), run: reach } : { label: t('action.milestone'), href };
    case 'defect_overdue':
      return vendorId
        ? { label: t('action.notice'), run: () => openDialog({ notify: vendorId }) }
        : { label: t('action.defect'), href };
    case 'warranty_ending':
      return { label: t('action.newDefect'), href: '/site/defects?dialog=defect' };
    case 'source_overdrawn':
      return { label: t('action.source'), href };
  }
}
