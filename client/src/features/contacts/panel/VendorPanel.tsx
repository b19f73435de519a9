import type { VendorDetail } from '@cornerstone/contracts';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { DocumentSection } from '@/features/documents';
import { HistorySection } from '@/features/history';
import { InlineTradePicker } from '@/features/project';
import { hasErrorCode } from '@/lib';
import { DeleteButton, InlineText, MailLink, PhoneLink, QueryView, SidePanel, Stack } from '@/ui';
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
  const { isAdmin } = useAuth();
  const { remove, update } = useVendorChanges();
  const query = useVendor(id);
  const shown = hasErrorCode(query.error, 'NOT_FOUND') ? undefined : query.data;
  return (
    <SidePanel
      title={shown?.name ?? t('one')}
      onClose={onClose}
      actions={
        isAdmin &&
        shown && (
          <DeleteButton
            label={t('delete.action')}
            name={shown.name}
            recordId={id}
            onDelete={() => remove(id).then(onClose)}
          />
        )
      }
    >
      <QueryView query={query}>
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
            <HistorySection entityType="vendor" entityId={id} />
          </>
        )}
      </QueryView>
    </SidePanel>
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
