import type { VendorDetail } from '@cornerstone/contracts';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DocumentSection } from '@/features/documents';
import { RecordPanel } from '@/features/history';
import { InlineTradePicker } from '@/features/project';
import { InlineText, MailLink, PhoneLink, Stack } from '@/ui';
import { useVendor, useVendorChanges } from '../api';
import { useVendorRoute } from '../useVendorRoute';

interface Props {
  /** The sections between the vendor's details and its notes. */
  children: (vendor: VendorDetail) => ReactNode;
}

/** The vendor that the address names. */
export function VendorPanel({ children }: Props) {
  const { openId, close } = useVendorRoute();
  return (
    openId && (
      <Panel key={openId} id={openId} onClose={close}>
        {children}
      </Panel>
    )
  );
}

function Panel({ id, onClose, children }: Props & { id: string; onClose: () => void }) {
  const { t } = useTranslation('contacts');
  const { remove, update } = useVendorChanges();
  const query = useVendor(id);
  return (
    <RecordPanel
      entityType="vendor"
      entityId={id}
      query={query}
      nameOf={({ name }) => name}
      kind={t('one')}
      deleteLabel={t('delete.action')}
      onDelete={() => remove(id)}
      onClose={onClose}
    >
      {(vendor) => (
        <>
          <Details vendor={vendor} />
          {children(vendor)}
          <DocumentSection owner={{ entityType: 'vendor', entityId: id }} />
          <InlineText
            multiline
            label={t('fields.notes')}
            value={vendor.notes}
            onSave={(notes) => update(id, { notes })}
          />
        </>
      )}
    </RecordPanel>
  );
}

function Details({ vendor }: { vendor: VendorDetail }) {
  const { t } = useTranslation('contacts');
  const { update } = useVendorChanges();
  const { id } = vendor;
  return (
    <Stack gap={3}>
      <InlineText label={t('fields.name')} isRequired value={vendor.name} onSave={(name) => update(id, { name })} />
      <InlineTradePicker
        label={t('fields.trade')}
        value={vendor.trade}
        onSave={(trade) => update(id, { tradeId: trade?.id ?? null })}
      />
      <InlineText
        label={t('fields.phone')}
        type="tel"
        suffix={vendor.phone && <PhoneLink phone={vendor.phone} iconFor={vendor.name} />}
        value={vendor.phone}
        onSave={(phone) => update(id, { phone })}
      />
      <InlineText
        label={t('fields.email')}
        type="email"
        suffix={vendor.email && <MailLink email={vendor.email} iconFor={vendor.name} />}
        value={vendor.email}
        onSave={(email) => update(id, { email })}
      />
      <InlineText label={t('fields.address')} value={vendor.address} onSave={(address) => update(id, { address })} />
    </Stack>
  );
}
