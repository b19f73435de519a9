import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import { TradePicker, useProjectChanges, type LabelRef } from '@/features/project';
import { useDraft, useIsPhone } from '@/lib';
import { Form, SubmitButton, TextField } from '@/ui';
import { useVendorRoute } from '../useVendorRoute';
import styles from './list.module.css';

/** A phone has room for the name alone, and asks for the rest in the new contact's panel. */
export function AddVendor({ onAdded }: { onAdded: (id: string) => void }) {
  const { t } = useTranslation(['contacts', 'common']);
  const isPhone = useIsPhone();
  const panel = useVendorRoute();
  const { addVendor } = useProjectChanges();
  const [name, setName] = useDraft('vendor');
  const [phone, setPhone] = useDraft('vendor-phone');
  const [trade, setTrade] = useState<LabelRef | null>(null);
  const [addedName, setAddedName] = useState<string>();
  const nameInput = useRef<HTMLInputElement>(null);

  const { hash, key } = useLocation();
  useEffect(() => {
    if (hash === '#add') nameInput.current?.focus();
  }, [hash, key]);

  async function submit() {
    const vendor = await addVendor({ name, tradeId: trade?.id, phone: phone.trim() || null });
    // The next name may have been begun meanwhile.
    const typed = nameInput.current?.value ?? name;
    setName(typed.startsWith(name) ? typed.slice(name.length) : typed);
    setPhone('');
    setTrade(null);
    setAddedName(vendor.name);
    onAdded(vendor.id);
    if (isPhone) panel.open(vendor.id);
    else nameInput.current?.focus();
  }

  const labelled = (label: string) => ({ label, placeholder: label, hideLabel: true });
  return (
    <div className={styles.adding}>
      <Form aria-label={t('add.title')} className={styles.addRow} onSubmit={submit}>
        <TextField
          {...labelled(t('add.title'))}
          name="name"
          isRequired
          inputRef={nameInput}
          value={name}
          onChange={setName}
        />
        {!isPhone && (
          <>
            <TradePicker {...labelled(t('fields.trade'))} name="tradeId" value={trade} onChange={setTrade} />
            <TextField {...labelled(t('fields.phone'))} name="phone" type="tel" value={phone} onChange={setPhone} />
          </>
        )}
        <SubmitButton variant="secondary">{t('common:actions.add')}</SubmitButton>
      </Form>
      {!isPhone && (
        <p role="status" className={styles.added}>
          {addedName ? t('add.added', { name: addedName }) : t('add.hint')}
        </p>
      )}
    </div>
  );
}
