import type { HouseholdItem, HouseholdItemPatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { CostSection } from '@/features/budget';
import { DocumentSection } from '@/features/documents';
import { GrantSection } from '@/features/grants';
import { RecordPanel } from '@/features/history';
import { PhotoSection } from '@/features/photos';
import { InlineAreaPicker, InlineHouseholdCategoryPicker, InlineVendorPicker } from '@/features/project';
import { ApiError } from '@/lib';
import { Disclosure, InlineDate, InlineNumber, InlineSelect, InlineText, Notice, Row, Stack } from '@/ui';
import { usePurchase, usePurchaseChanges } from './api';
import { useWords } from './useWords';
import { WaitsFor } from './WaitsFor';
import { webAddress } from './webAddress';

export function PurchasePanel({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation('purchases');
  const query = usePurchase(id);
  const { remove, update } = usePurchaseChanges();
  const save = (patch: HouseholdItemPatch) => update(id, patch);
  return (
    <RecordPanel
      entityType="household_item"
      entityId={id}
      query={query}
      nameOf={({ name }) => name}
      kind={t('item')}
      deleteLabel={t('delete.action')}
      onDelete={() => remove(id)}
      onClose={onClose}
    >
      {(item) => (
        <>
          <Order item={item} save={save} />
          <WaitsFor item={item} />
          <CostSection owner={{ kind: 'household-items', id }} />
          <GrantSection item={{ type: 'household_item', id }} />
          <PhotoSection owner={{ entityType: 'household_item', entityId: id }} />
          <DocumentSection owner={{ entityType: 'household_item', entityId: id }} />
          <Details item={item} save={save} />
        </>
      )}
    </RecordPanel>
  );
}

interface Props {
  item: HouseholdItem;
  save: (patch: HouseholdItemPatch) => Promise<unknown>;
}

function Order({ item, save }: Props) {
  const { t } = useTranslation('purchases');
  const { statuses, delivery } = useWords();
  const date = (name: 'orderDate' | 'actualDeliveryDate' | 'earliestDeliveryDate' | 'latestDeliveryDate') => (
    <InlineDate label={t(`fields.${name}`)} value={item[name]} onSave={(value) => save({ [name]: value })} />
  );
  return (
    <Stack gap={3}>
      {item.isLate ? <Notice tone="warning">{delivery(item)}</Notice> : <p>{delivery(item)}</p>}
      <InlineText isRequired label={t('fields.name')} value={item.name} onSave={(name) => save({ name })} />
      <InlineSelect
        label={t('fields.status')}
        options={statuses}
        value={item.status}
        onSave={(status) => save({ status })}
      />
      <InlineVendorPicker
        label={t('fields.vendor')}
        value={item.vendor}
        onSave={(vendor) => save({ vendorId: vendor?.id ?? null })}
      />
      <Row equal gap={3} align="start">
        {date('earliestDeliveryDate')}
        {date('latestDeliveryDate')}
      </Row>
      <Row equal gap={3} align="start">
        {date('orderDate')}
        {date('actualDeliveryDate')}
      </Row>
    </Stack>
  );
}

function Details({ item, save }: Props) {
  const { t } = useTranslation('purchases');
  const { categoryOf } = useWords();
  // The API takes any text here, and only a web address may become a link.
  const href = item.url && webAddress(item.url);

  function saveUrl(text: string | null) {
    const url = text && webAddress(text);
    if (url === undefined) throw ApiError.atField('url', 'not_a_web_address');
    return save({ url });
  }

  return (
    <Disclosure title={t('panel.more')} defaultExpanded={item.url !== null || item.description !== null}>
      <Stack gap={3}>
        <Row equal gap={3} align="start">
          <InlineHouseholdCategoryPicker
            isRequired
            label={t('fields.category')}
            value={categoryOf(item)}
            onSave={(category) => category && save({ category: category.id })}
          />
          <InlineNumber
            isRequired
            min={1}
            label={t('fields.quantity')}
            value={item.quantity}
            onSave={(quantity) => save({ quantity })}
          />
        </Row>
        <InlineAreaPicker
          label={t('fields.area')}
          value={item.area}
          onSave={(area) => save({ areaId: area?.id ?? null })}
        />
        <InlineText label={t('fields.url')} inputMode="url" placeholder="https://" value={item.url} onSave={saveUrl} />
        {href && (
          <a href={href} target="_blank" rel="noreferrer">
            {t('panel.visit', { host: new URL(href).host })}
          </a>
        )}
        <InlineText
          multiline
          label={t('fields.description')}
          value={item.description}
          onSave={(description) => save({ description })}
        />
      </Stack>
    </Disclosure>
  );
}
