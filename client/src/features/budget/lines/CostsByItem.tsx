import type { CostItem, CostTree, Figures as CostFigures } from '@cornerstone/contracts';
import { clsx } from 'clsx';
import { ChevronRight, Tags } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { matchesSearch, useFormat, useUrlState } from '@/lib';
import { LinkButton, QueryView, Row, Section, SegmentedControl, TextField } from '@/ui';
import { useBreakdown } from '../api';
import rows from '../rows.module.css';
import { useWords } from '../useWords';
import { itemsOf } from './breakdown';
import styles from './CostsByItem.module.css';
import { LineList } from './LineList';

const ORDERS = ['name', 'cost'] as const;

const textOf = ({ name, lines }: CostItem) => [name, ...lines.map((line) => line.description)].join(' ');

export function CostsByItem() {
  const { t } = useTranslation('budget');
  const query = useBreakdown();
  return (
    <Section
      title={t('items.title')}
      actions={
        <LinkButton size="sm" variant="ghost" icon={Tags} href="/settings/budget-categories">
          {t('categories')}
        </LinkButton>
      }
    >
      <QueryView query={query}>
        {(breakdown) =>
          breakdown.groups.length > 0 ? (
            <Items breakdown={breakdown} />
          ) : (
            <p className={styles.nothing}>{t('items.none')}</p>
          )
        }
      </QueryView>
    </Section>
  );
}

function Items({ breakdown }: { breakdown: CostTree }) {
  const { t } = useTranslation('budget');
  const [order, setOrder] = useUrlState('order', 'name', ORDERS);
  const [openId, setOpenId] = useUrlState('item');
  // The address follows a keystroke too late to hold the text that is being typed.
  const [searchInUrl, setSearchInUrl] = useUrlState('q', '');
  const [search, setSearch] = useState(searchInUrl);

  const all = itemsOf(breakdown);
  const largest = all.reduce((most, item) => Math.max(most, item.figures.expected), 0) || 1;
  const shown = search ? all.filter((item) => matchesSearch(textOf(item), search)) : all;
  if (order === 'cost') shown.sort((a, b) => b.figures.expected - a.figures.expected);

  return (
    <>
      <Row justify="space-between" className="no-print">
        <TextField
          hideLabel
          type="search"
          className={styles.search}
          label={t('items.search')}
          placeholder={t('items.search')}
          value={search}
          onChange={(text) => {
            setSearch(text);
            setSearchInUrl(text);
          }}
        />
        <SegmentedControl
          label={t('items.order')}
          options={ORDERS.map((id) => ({ id, label: t(`items.by.${id}`) }))}
          value={order}
          onChange={setOrder}
        />
      </Row>
      <div className={rows.list}>
        <div className={clsx(styles.summary, styles.total)}>
          <span className={styles.title}>{t('items.total')}</span>
          <Figures totals={breakdown.total} />
        </div>
        <ul>
          {shown.map((item) => {
            const isOpen = item.id === openId;
            return (
              <li key={item.id} className={rows.entry}>
                <button
                  type="button"
                  className={styles.summary}
                  aria-expanded={isOpen}
                  onClick={() => setOpenId(isOpen ? null : item.id)}
                >
                  <span className={styles.title}>
                    <ChevronRight />
                    {item.name}
                  </span>
                  <span className={styles.share}>
                    <i style={{ width: `${(item.figures.expected / largest) * 100}%` }} />
                  </span>
                  <Figures totals={item.figures} />
                </button>
                {isOpen && (
                  <div className={styles.lines}>
                    <LineList
                      owner={{ kind: item.type === 'work_item' ? 'work-items' : 'household-items', id: item.id }}
                      lines={item.lines}
                    />
                  </div>
                )}
              </li>
            );
          })}
        </ul>
      </div>
      {shown.length === 0 && <p className={styles.nothing}>{t('items.noMatch')}</p>}
    </>
  );
}

function Figures({ totals }: { totals: CostFigures }) {
  const { money } = useFormat();
  const { range } = useWords();
  return (
    <>
      {' '}
      <span className={clsx(rows.figure, rows.note, styles.range)}>{range(totals.min, totals.max)}</span>{' '}
      <span className={clsx(rows.figure, styles.expected)}>{money(totals.expected)}</span>
    </>
  );
}
