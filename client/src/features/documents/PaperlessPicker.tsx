import type { DocumentLink, PaperlessDocument } from '@cornerstone/contracts';
import { Check, Plus } from 'lucide-react';
import { useState } from 'react';
import { ToggleButton } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useGuarded } from '@/lib';
import { Button, Dialog, DialogActions, Loading, toast } from '@/ui';
import { SearchField } from '@/ui/table';
import { useDocumentChanges, usePaperlessSearch, usePaperlessStatus, type Owner } from './api';
import styles from './documents.module.css';
import { Thumbnail } from './EntryName';
import { LoadFailure } from './LoadFailure';
import { useDocumentWords } from './useDocumentWords';

interface Props {
  owner: Owner;
  links: DocumentLink[];
  onClose: () => void;
}

/** A press on a document links it at once, and a second press takes that back. */
export function PaperlessPicker({ owner, links, onClose }: Props) {
  const { t } = useTranslation('documents');
  const { link, unlink } = useDocumentChanges();

  function toggle(id: number) {
    const existing = links.find(({ paperlessDocumentId }) => paperlessDocumentId === id);
    return existing ? unlink(existing.id) : link(owner, id);
  }

  const chosenIds = links.map(({ paperlessDocumentId }) => paperlessDocumentId);
  return <PaperlessChooser title={t('picker.title')} chosenIds={chosenIds} onChoose={toggle} onClose={onClose} />;
}

interface ChooserProps {
  title: string;
  chosenIds?: number[];
  onChoose: (id: number) => unknown;
  onClose: () => void;
}

/** Searches Paperless-ngx. */
export function PaperlessChooser({ title, chosenIds = [], onChoose, onClose }: ChooserProps) {
  const { t } = useTranslation(['documents', 'common']);
  const [words, setWords] = useState('');
  const search = usePaperlessSearch(words.trim());
  const status = usePaperlessStatus();
  const documents = search.data?.pages.flatMap((page) => page.documents);
  const tag = status.data?.filterTag;

  return (
    <Dialog wide title={title} onClose={onClose}>
      <div className={styles.search}>
        <SearchField autoFocus value={words} onChange={setWords} />
        <span className={styles.detail}>{tag ? t('picker.hintWithTag', { tag }) : t('picker.hint')}</span>
      </div>
      <div key={words} className={styles.results} aria-busy={search.isFetching}>
        {search.isPending && <Loading />}
        {documents?.length === 0 &&
          search.isSuccess &&
          (status.data?.trouble === 'filter_tag_missing' ? (
            <LoadFailure query={search} trouble={status.data.trouble} />
          ) : (
            <p role="status" className={styles.detail}>
              {t(words.trim() ? 'common:list.noMatch' : 'picker.none')}
            </p>
          ))}
        <ul className={styles.choices}>
          {documents?.map((document) => (
            <li key={document.id}>
              <Choice
                document={document}
                isLinked={chosenIds.includes(document.id)}
                onToggle={() => onChoose(document.id)}
              />
            </li>
          ))}
        </ul>
        <LoadFailure query={search} />
        {search.hasNextPage && <Button onPress={() => search.fetchNextPage()}>{t('picker.more')}</Button>}
      </div>
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          {t('common:list.done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

interface ChoiceProps {
  document: PaperlessDocument;
  isLinked: boolean;
  onToggle: () => unknown;
}

function Choice({ document, isLinked, onToggle }: ChoiceProps) {
  const { about } = useDocumentWords();
  const [toggle, isBusy] = useGuarded(onToggle);
  return (
    <ToggleButton
      className={styles.choice}
      isSelected={isLinked}
      data-busy={isBusy}
      onChange={() => void toggle().catch(toast.error)}
    >
      <span className={styles.mark}>
        <Thumbnail id={document.id} />
      </span>
      <span className={styles.words}>
        <span className={styles.name}>{document.title}</span>
        <span className={styles.detail}>{about(document)}</span>
        <span className={styles.excerpt}>
          {document.searchHit ? document.searchHit.highlights : document.tags.map(({ name }) => name).join(', ')}
        </span>
      </span>
      {isLinked ? <Check /> : <Plus />}
    </ToggleButton>
  );
}
