import { ChevronRight } from 'lucide-react';
import { Component, Suspense, useId, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { describeError } from '@/lib';
import { Button, Loading } from '@/ui';
import styles from './Card.module.css';

/** A heading that leads to the whole story, over content that may be slow or fail without troubling its neighbours. */
export function Card({ title, href, children }: { title: string; href?: string; children: ReactNode }) {
  const id = useId();
  return (
    <section aria-labelledby={id} className={styles.card}>
      <h2 id={id}>
        {href ? (
          <Link to={href}>
            {title}
            <ChevronRight className="no-print" />
          </Link>
        ) : (
          title
        )}
      </h2>
      <Boundary>
        <Suspense fallback={<Placeholder />}>{children}</Suspense>
      </Boundary>
    </section>
  );
}

interface Loadable<T> {
  data: T | undefined;
  error: unknown;
  refetch: () => unknown;
}

/** A `QueryView` at the size of a card, where a failure takes one line. */
export function CardView<T>({ query, children }: { query: Loadable<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <Failure error={query.error} onRetry={() => query.refetch()} /> : <Placeholder />;
}

/** A card's summary, or what it says when it has nothing to list. */
export const Note = ({ children }: { children: ReactNode }) => <p className={styles.note}>{children}</p>;

export const Placeholder = () => (
  <div className={styles.placeholder}>
    <Loading />
  </div>
);

function Failure({ error, onRetry }: { error: unknown; onRetry: () => unknown }) {
  const { t } = useTranslation();
  return (
    <div role="alert" className={styles.failure}>
      <div>
        <p>{t('loadFailed')}</p>
        <Note>{describeError(error)}</Note>
      </div>
      <Button size="sm" onPress={onRetry}>
        {t('actions.retry')}
      </Button>
    </div>
  );
}

/** Catches a card whose code could not be downloaded. A browser remembers that failure until the page is reloaded. */
class Boundary extends Component<{ children: ReactNode }, { error: unknown }> {
  override state: { error: unknown } = { error: null };

  static getDerivedStateFromError = (error: unknown) => ({ error });

  override render() {
    const { error } = this.state;
    return error ? <Failure error={error} onRetry={() => location.reload()} /> : this.props.children;
  }
}
