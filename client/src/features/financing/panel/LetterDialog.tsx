import type { EnclosureGap, Source, SourcePayment, WrittenClaim } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { DownloadButton, LanguageChoice, useDocumentLanguage } from '@/features/exports';
import { recordPath, sumMoney, useDraft, useFormat } from '@/lib';
import { Button, Dialog, DialogActions, Form, FormActions, Notice, Row, Stack, TextField } from '@/ui';
import { useSourceChanges } from '../api';
import { ClaimForm } from './ClaimForm';

interface Props {
  source: Source;
  payments: SourcePayment[];
  onClaimed: () => void;
  onClose: () => void;
}

/** Makes the PDF for the bank, and then offers to claim exactly the payments in it. */
export function LetterDialog({ source, payments, onClaimed, onClose }: Props) {
  const { t } = useTranslation('financing');
  const [written, setWritten] = useState<WrittenClaim>();
  return (
    <Dialog title={t('letter.title')} onClose={onClose}>
      {written ? (
        <Stack>
          <p role="status">{t('letter.ready')}</p>
          {written.gaps.length > 0 && <Gaps gaps={written.gaps} />}
          <Row>
            <DownloadButton file={written.letter} />
          </Row>
          <p>{t('letter.offer', { count: payments.length })}</p>
          <ClaimForm sourceId={source.id} payments={payments} onClaimed={onClaimed} />
          <DialogActions>
            <Button variant="ghost" onPress={onClose}>
              {t('letter.later')}
            </Button>
          </DialogActions>
        </Stack>
      ) : (
        <LetterForm source={source} payments={payments} onWritten={setWritten} onClose={onClose} />
      )}
    </Dialog>
  );
}

function LetterForm({
  source,
  payments,
  onWritten,
  onClose,
}: Omit<Props, 'onClaimed'> & { onWritten: (written: WrittenClaim) => void }) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const { writeLetter } = useSourceChanges();
  const [locale, setLocale] = useDocumentLanguage();
  const [remark, setRemark] = useDraft(`claim-letter.${source.id}`);
  const amount = money(sumMoney(payments, (payment) => payment.amount));

  async function submit() {
    onWritten(await writeLetter(source.id, { paymentIds: payments.map(({ id }) => id), locale, remark }));
  }

  return (
    <Form onSubmit={submit}>
      <p>{t('letter.contents', { count: payments.length, amount })}</p>
      {!source.contactAddress && <Notice>{t('letter.noAddress', { name: source.name })}</Notice>}
      <LanguageChoice value={locale} onChange={setLocale} />
      <TextField
        multiline
        name="remark"
        label={t('letter.remark')}
        description={t('letter.remarkHint')}
        value={remark}
        onChange={setRemark}
      />
      <FormActions onCancel={onClose}>{t('letter.make')}</FormActions>
    </Form>
  );
}

function Gaps({ gaps }: { gaps: EnclosureGap[] }) {
  const { t } = useTranslation('financing');
  return (
    <Notice tone="warning">
      <p>{t('letter.gaps')}</p>
      <ul>
        {gaps.map(({ invoiceId, vendorName, invoiceNumber, document, reason }, index) => (
          <li key={index}>
            <Link to={recordPath('invoice', invoiceId)}>{[vendorName, invoiceNumber].filter(Boolean).join(' · ')}</Link>
            : {t(`letter.gap.${reason}`, { document: document ?? '' })}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
