import { Package } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ExportMenu } from '@/features/exports';
import { ImportLink } from '@/features/importing';
import { ScheduleTabs } from '@/features/schedule';
import { useTimeline } from '@/features/workitems';
import { useFormat, useRecordRoute } from '@/lib';
import { Editing, EmptyState, NumberField, Page, PageHeader } from '@/ui';
import { AddRow, List, ListToolbar } from '@/ui/table';
import { usePurchaseChanges, usePurchasePages } from './api';
import { CompactPurchase, PURCHASES_PATH } from './columns';
import { PurchasePanel } from './PurchasePanel';
import { usePurchaseList } from './usePurchaseList';

export function PurchasesPage() {
  const { t } = useTranslation('purchases');
  const { list, query, bulk } = usePurchaseList();
  const pages = usePurchasePages(query);
  const { create } = usePurchaseChanges();
  const panel = useRecordRoute(PURCHASES_PATH);
  const [addedId, setAddedId] = useState<string>();
  const { answer, detail } = useAnswer();

  return (
    <Page title={t('title')} fill>
      <PageHeader
        title={t('title')}
        answer={answer}
        detail={detail}
        tabs={<ScheduleTabs />}
        actions={(list.isFiltered || pages.data?.total !== 0) && <ImportLink kind="household-items" inHeader />}
      />
      <ListToolbar list={list}>
        <ExportMenu shown={{ kind: 'household-items', filter: query }} />
      </ListToolbar>
      <List
        label={t('title')}
        list={list}
        query={pages}
        rows={pages.data?.items}
        totalRows={pages.data?.total}
        compactRow={(item) => <CompactPurchase item={item} />}
        activeId={panel.openId ?? addedId}
        onOpen={({ id }) => panel.open(id)}
        bulk={bulk}
        empty={
          <EmptyState icon={Package} title={t('empty.title')} action={<ImportLink kind="household-items" />}>
            <Editing>{t('empty.text')}</Editing>
          </EmptyState>
        }
      >
        <AddRow<number>
          draftKey="purchase"
          label={t('add.title')}
          placeholder={t('add.placeholder')}
          detailField={(control) => (
            <NumberField
              {...control}
              name="quantity"
              label={t('fields.quantity')}
              placeholder={t('add.quantity')}
              hideLabel
              min={1}
            />
          )}
          onAdd={async (name, quantity) => setAddedId((await create({ name, quantity: quantity ?? undefined })).id)}
        />
      </List>
      {panel.openId && <PurchasePanel key={panel.openId} id={panel.openId} onClose={panel.close} />}
    </Page>
  );
}

/** What is late, and what comes next, whatever the list is filtered by. */
function useAnswer() {
  const { t } = useTranslation('purchases');
  const format = useFormat();
  const awaited = (useTimeline().data?.householdItems ?? []).filter(
    ({ status, actualDeliveryDate }) => status !== 'arrived' && !actualDeliveryDate,
  );
  const late = awaited.filter(({ isLate }) => isLate);
  const [next] = awaited
    .flatMap(({ name, targetDeliveryDate: date, isLate }) => (date && !isLate ? [{ name, date }] : []))
    .sort((a, b) => a.date.localeCompare(b.date));
  const coming = next && t('answer.next', { name: next.name, date: format.date(next.date, 'long') });
  return late.length > 0
    ? { answer: t('answer.late', { count: late.length }), detail: coming }
    : { answer: coming, detail: coming && t('answer.noneLate') };
}
