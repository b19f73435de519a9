import { FileText, FileUp, X } from 'lucide-react';
import { useState, type ClipboardEvent } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useFileDrop, useIsPhone } from '@/lib';
import { Button, EmptyState, IconButton, Row, Stack, TextField, toast } from '@/ui';
import styles from './importing.module.css';

interface Props {
  /** Of the file that has been chosen. */
  name: string | undefined;
  onChoose: (file: File, isPasted: boolean) => Promise<unknown>;
  onClear: () => void;
}

export function FileChoice({ name, onChoose, onClear }: Props) {
  const { t } = useTranslation('importing');
  const isPhone = useIsPhone();
  const [typed, setTyped] = useState('');
  const take = (file: File | undefined, isPasted = false) =>
    void (file && onChoose(file, isPasted).catch(() => toast.error(t('choose.unreadable'))));
  const takeCells = (text: string) => take(new File([text], t('choose.pasted')), true);
  const drop = useFileDrop(([file]) => take(file));

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    if (typed || !text.trim().includes('\n')) return;
    event.preventDefault();
    takeCells(text);
  }

  const button = (
    <FileTrigger onSelect={(files) => take(files?.[0])}>
      {name && isPhone ? (
        <IconButton icon={FileUp} label={t('choose.other')} />
      ) : (
        <Button variant={name ? 'secondary' : 'primary'}>{t(name ? 'choose.other' : 'choose.file')}</Button>
      )}
    </FileTrigger>
  );

  if (name) {
    return (
      <div {...drop} className={styles.chosen}>
        <FileText />
        <strong>{name}</strong>
        {button}
        <IconButton icon={X} label={t('choose.clear')} onPress={onClear} />
      </div>
    );
  }
  return (
    <Stack gap={6}>
      <div {...drop} className={styles.drop}>
        <EmptyState icon={FileUp} title={t(isPhone ? 'choose.titleOnPhone' : 'choose.title')} action={button}>
          {t('choose.formats')}
        </EmptyState>
      </div>
      <div onPaste={paste}>
        <TextField
          multiline
          label={t('choose.paste')}
          description={t('choose.pasteHint')}
          value={typed}
          onChange={setTyped}
        />
      </div>
      {typed.trim() && (
        <Row>
          <Button onPress={() => takeCells(typed)}>{t('choose.read')}</Button>
        </Row>
      )}
    </Stack>
  );
}
