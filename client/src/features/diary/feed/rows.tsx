import type { DiaryEntry } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link, useLocation, useParams } from 'react-router';
import { entryPath } from '../api';
import { Facts } from '../Facts';
import { KIND_ICONS } from '../kinds';
import { sourcePath } from '../sourcePath';
import { useEntryWords } from '../useEntryWords';
import styles from './rows.module.css';

const MOST_THUMBNAILS = 5;

export function EntryRow({ entry }: { entry: DiaryEntry }) {
  const { t } = useTranslation('diary');
  const { search } = useLocation();
  const isOpen = useParams().id === entry.id;
  const { title, body } = useEntryWords()(entry);
  const Icon = KIND_ICONS[entry.entryType];
  const hidden = entry.photoCount - MOST_THUMBNAILS;

  return (
    <article className={styles.entry} data-open={isOpen || undefined}>
      <Icon />
      <div>
        <header>
          <h3>
            <Link to={entryPath(entry.id) + search} preventScrollReset>
              {title}
            </Link>
          </h3>
          <span>
            {[entry.title && t(`kinds.${entry.entryType}`), entry.createdBy?.displayName].filter(Boolean).join(' · ')}
          </span>
        </header>
        <p>{body}</p>
        <Facts entry={entry} />
        {entry.photoCount > 0 && (
          <div role="img" aria-label={t('facts.photos', { count: entry.photoCount })} className={styles.thumbnails}>
            {entry.photos.slice(0, MOST_THUMBNAILS).map(({ id, thumbnailUrl }) => (
              <img key={id} src={thumbnailUrl} alt="" loading="lazy" />
            ))}
            {hidden > 0 && <span>+{hidden}</span>}
          </div>
        )}
      </div>
    </article>
  );
}

export function AutomaticRow({ entry }: { entry: DiaryEntry }) {
  const { title, body } = useEntryWords()(entry);
  const Icon = KIND_ICONS[entry.entryType];
  const path = sourcePath(entry);
  return (
    <li className={styles.automatic}>
      <Icon />
      <p>
        {path ? <Link to={path}>{title}</Link> : <strong>{title}</strong>} <span>{body}</span>
      </p>
    </li>
  );
}
