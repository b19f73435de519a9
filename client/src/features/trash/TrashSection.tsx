import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { MoreWhenSeen } from '@/features/site';
import { Button, ConfirmDialog, EmptyState, QueryView, Section } from '@/ui';
import { SearchField } from '@/ui/table';
import { useTrashChanges, useTrashItems } from './api';
import styles from './trash.module.css';
import { TrashRow } from './TrashRow';

export function TrashSection() {
  const { t } = useTranslation(['trash', 'common']);
  const { isAdmin } = useAuth();
  const { empty } = useTrashChanges();
  const [search, setSearch] = useState('');
  const [isAsking, setAsking] = useState(false);
  const isSearching = search.trim() !== '';
  const query = useTrashItems(search.trim());
  const hasItems = Boolean(query.data?.length);

  return (
    <Section
      title={t('title')}
      description={t(isAdmin ? 'hint.admin' : 'hint.member')}
      // During a search it would seem to take only what was found.
      actions={
        isAdmin && hasItems && !isSearching && <Button onPress={() => setAsking(true)}>{t('empty.action')}</Button>
      }
    >
      {(hasItems || search !== '' || query.isPlaceholderData) && (
        <div>
          <SearchField value={search} onChange={setSearch} />
        </div>
      )}
      <QueryView query={query}>
        {(items) =>
          items.length > 0 ? (
            <ul aria-label={t('title')} className={styles.list}>
              {items.map((item) => (
                <TrashRow key={item.id} item={item} />
              ))}
            </ul>
          ) : (
            <EmptyState level={3} icon={Trash2} title={t(isSearching ? 'noMatch' : 'nothing')} />
          )
        }
      </QueryView>
      <MoreWhenSeen query={query} />
      {isAsking && (
        <ConfirmDialog
          title={t('empty.title')}
          confirmLabel={t('destroy.action')}
          onConfirm={empty}
          onClose={() => setAsking(false)}
        >
          {t('empty.text')}
        </ConfirmDialog>
      )}
    </Section>
  );
}
