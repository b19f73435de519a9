import { Eraser, Lock, UserPlus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import {
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  Form,
  IconButton,
  Notice,
  Row,
  SegmentedControl,
  Stack,
  SubmitButton,
  TextField,
} from '@/ui';
import type { Signature } from '../metadata';
import { toDataUrl, type Stroke } from './ink';
import { SignatureList } from './SignatureList';
import { SignaturePad } from './SignaturePad';
import styles from './signing.module.css';

const SIGNER_TYPES = ['self', 'vendor'] as const;

interface Props {
  onSign: (signatures: Signature[]) => Promise<unknown>;
  onClose: () => void;
}

/** The first signature that is saved locks the entry, so all who sign do it here, one after the other. */
export function SignDialog({ onSign, onClose }: Props) {
  const { t } = useTranslation('diary');
  const ownName = useAuth().user?.displayName ?? '';
  const [given, setGiven] = useState<Signature[]>([]);
  const [signerType, setSignerType] = useState<Signature['signerType']>('self');
  const [name, setName] = useState(ownName);
  const [strokes, setStrokes] = useState<Stroke[]>([]);
  const [isTyped, setTyped] = useState(false);
  const [wasMissed, setMissed] = useState(false);
  const signerName = name.trim();
  const ink = isTyped ? signerName : strokes;
  const isUntouched = given.length > 0 && signerName === '' && ink.length === 0;

  function turnTo(type: Signature['signerType']) {
    setSignerType(type);
    if (name === ownName || name === '') setName(type === 'self' ? ownName : '');
  }

  /** Those given so far and the one on the pad; nothing while that one lacks its name or its ink. */
  function collect(): Signature[] | undefined {
    if (isUntouched) return given;
    const isWhole = signerName !== '' && ink.length > 0;
    setMissed(!isWhole);
    if (!isWhole) return undefined;
    return [...given, { signerName, signerType, signatureDataUrl: toDataUrl(ink), signedAt: new Date().toISOString() }];
  }

  function passOn() {
    const all = collect();
    if (!all) return;
    setGiven(all);
    setSignerType('vendor');
    setName('');
    setStrokes([]);
    setTyped(false);
  }

  async function sign() {
    const all = collect();
    if (!all) return;
    await onSign(all);
    onClose();
  }

  return (
    <Dialog title={t('sign.title')} onClose={onClose}>
      <Form onSubmit={sign}>
        {given.length > 0 && <SignatureList signatures={given} />}
        <SegmentedControl
          label={t('sign.as')}
          options={SIGNER_TYPES.map((id) => ({ id, label: t(`sign.${id}`) }))}
          value={signerType}
          onChange={turnTo}
        />
        <TextField
          label={t('sign.name')}
          value={name}
          onChange={setName}
          error={wasMissed && !signerName ? t('sign.noName') : undefined}
        />
        <Stack gap={1}>
          <SignaturePad label={t('sign.pad')} ink={ink} onDraw={setStrokes} />
          <p role="status" className={styles.hint} data-missed={(wasMissed && ink.length === 0) || undefined}>
            {t(wasMissed && ink.length === 0 ? 'sign.noInk' : 'sign.hint')}
          </p>
          <Row justify="space-between">
            <Checkbox label={t('sign.typed')} value={isTyped} onChange={setTyped} />
            <IconButton
              icon={Eraser}
              label={t('sign.clear')}
              isDisabled={isTyped || strokes.length === 0}
              onPress={() => setStrokes([])}
            />
          </Row>
        </Stack>
        <Notice tone="warning">{t('sign.locks')}</Notice>
        <DialogActions>
          <Button icon={UserPlus} onPress={passOn}>
            {t('sign.another')}
          </Button>
          <SubmitButton icon={Lock}>{t('sign.confirm')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
