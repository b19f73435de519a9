import { Link2, Paperclip, X } from 'lucide-react';
import { useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { PaperlessChooser, usePaperlessUrl } from '@/features/documents';
import { randomKey, useIsPhone } from '@/lib';
import { Button, IconButton, Row } from '@/ui';
import shared from '../invoices.module.css';
import styles from './paper.module.css';
import { inPaperless, type Source } from './source';

interface Props {
  source: Source | null;
  /** Where a browser can show it. */
  url: string | null;
  isReading: boolean;
  onChange: (source: Source | null) => void;
}

/** The ways to give the form its paper, or the paper that it has. */
export function SourceRow({ source, url, isReading, onChange }: Props) {
  const { t } = useTranslation(['invoices', 'documents']);
  const hasPaperless = usePaperlessUrl() !== null;
  const isPhone = useIsPhone();
  const [isChoosing, setChoosing] = useState(false);

  if (source) {
    const isFile = 'file' in source;
    const name = isFile ? source.file.name : t('documents:link.numbered', { id: source.paperlessId });
    return (
      <div className={styles.source}>
        {isFile ? <Paperclip /> : <Link2 />}
        <span className={shared.words}>
          {url ? (
            <a href={url} target="_blank" rel="noreferrer">
              {name}
            </a>
          ) : (
            name
          )}
          <small role="status">{t(isReading ? 'file.reading' : isFile ? 'file.willAttach' : 'file.willLink')}</small>
        </span>
        <IconButton size="sm" icon={X} label={t('file.remove')} onPress={() => onChange(null)} />
      </div>
    );
  }
  return (
    <Row>
      <FileTrigger onSelect={(files) => files?.[0] && onChange({ key: randomKey(), file: files[0] })}>
        <Button size="sm" icon={Paperclip}>
          {t('file.choose')}
        </Button>
      </FileTrigger>
      {hasPaperless && (
        <Button size="sm" icon={Link2} onPress={() => setChoosing(true)}>
          {t('documents:picker.open')}
        </Button>
      )}
      {!isPhone && <span className={shared.hint}>{t('file.hint')}</span>}
      {isChoosing && (
        <PaperlessChooser
          title={t('file.choosePaperless')}
          onChoose={(id) => {
            setChoosing(false);
            onChange(inPaperless(id));
          }}
          onClose={() => setChoosing(false)}
        />
      )}
    </Row>
  );
}
