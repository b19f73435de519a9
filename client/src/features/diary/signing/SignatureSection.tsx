import type { DiaryEntry } from '@cornerstone/contracts';
import { Signature } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useOutbox } from '@/features/outbox';
import { useIsUploading } from '@/features/photos';
import { Button, Section, useIsReadOnly } from '@/ui';
import { useEntryChanges } from '../api';
import { readSignatures } from '../metadata';
import { SignatureList } from './SignatureList';
import { SignDialog } from './SignDialog';

export function SignatureSection({ entry }: { entry: DiaryEntry }) {
  const { t } = useTranslation('diary');
  const { update } = useEntryChanges(entry.id);
  const [isSigning, setSigning] = useState(false);
  const isReadOnly = useIsReadOnly();
  const isInOutbox = useOutbox('diary_entry').some(({ recordId }) => recordId === entry.id);
  const awaitsPhotos = useIsUploading({ entityType: 'diary_entry', entityId: entry.id }) || isInOutbox;

  if (entry.isSigned) {
    return (
      <Section level={3} title={t('sign.section')} description={t('sign.locked')}>
        <SignatureList signatures={readSignatures(entry.metadata)} />
      </Section>
    );
  }
  if (isReadOnly) return null;
  return (
    <Section
      level={3}
      title={t('sign.section')}
      description={t(awaitsPhotos ? 'sign.photosFirst' : 'sign.none')}
      actions={
        <Button size="sm" icon={Signature} isDisabled={awaitsPhotos} onPress={() => setSigning(true)}>
          {t('sign.start')}
        </Button>
      }
    >
      {isSigning && (
        <SignDialog
          onSign={(signatures) => update({ metadata: { ...entry.metadata, signatures } })}
          onClose={() => setSigning(false)}
        />
      )}
    </Section>
  );
}
