import { ArrowDown, ArrowDownUp, ArrowUp, Check, Columns3, ListFilter } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useIsPhone } from '@/lib';
import { Button, IconButton } from '../Button';
import popover from '../Popover.module.css';
import { FilterDialog } from './Filters';
import styles from './List.module.css';
import { SearchField } from './SearchField';
import type { ListState } from './useList';

/** Search and filters; on a desk also the columns, and on a phone, which has no column heads, the order. */
export function ListToolbar<Row>({ list, children }: { list: ListState<Row>; children?: ReactNode }) {
  const { t } = useTranslation();
  const isPhone = useIsPhone();
  const [isFiltering, setFiltering] = useState(false);
  const filter = { icon: ListFilter, onPress: () => setFiltering(true) };

  return (
    <div className={styles.toolbar}>
      <SearchField value={list.search} onChange={list.setSearch} />
      {list.filters.length > 0 &&
        (isPhone ? (
          <IconButton {...filter} label={t('list.filter')} />
        ) : (
          <Button {...filter} variant="ghost">
            {t('list.filter')}
          </Button>
        ))}
      {isPhone ? <SortMenu list={list} /> : <ColumnMenu list={list} />}
      {children}
      {isFiltering && <FilterDialog list={list} onClose={() => setFiltering(false)} />}
    </div>
  );
}

function ColumnMenu<Row>({ list }: { list: ListState<Row> }) {
  const { t } = useTranslation();
  const shownIds = list.shownColumns.map(({ id }) => id);
  return (
    <MenuTrigger>
      <IconButton icon={Columns3} label={t('list.columns')} />
      <Popover placement="bottom end" offset={6} className={popover.popover}>
        <Menu
          className={popover.list}
          selectionMode="multiple"
          escapeKeyBehavior="none"
          selectedKeys={shownIds}
          onSelectionChange={(keys) =>
            list.setColumns(list.hideable.map(({ id }) => id).filter((id) => keys === 'all' || keys.has(id)))
          }
        >
          {list.hideable.map(({ id, header }) => (
            <MenuItem key={id} id={id} textValue={header} className={popover.item}>
              <span className={popover.text}>{header}</span>
              {shownIds.includes(id) && <Check />}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

/** Choosing the current order again turns it round, as a column head does. */
function SortMenu<Row>({ list: { columns, sort, setSort } }: { list: ListState<Row> }) {
  const { t } = useTranslation();
  const Arrow = sort.descending ? ArrowDown : ArrowUp;
  return (
    <MenuTrigger>
      <IconButton icon={ArrowDownUp} label={t('list.sort')} />
      <Popover placement="bottom end" offset={6} className={popover.popover}>
        <Menu className={popover.list}>
          {columns
            .filter(({ sortable }) => sortable)
            .map(({ id, header }) => (
              <MenuItem
                key={id}
                textValue={header}
                className={popover.item}
                onAction={() => setSort({ by: id, descending: id === sort.by && !sort.descending })}
              >
                <span className={popover.text}>{header}</span>
                {id === sort.by && (
                  <Arrow role="img" aria-label={t(sort.descending ? 'list.descending' : 'list.ascending')} />
                )}
              </MenuItem>
            ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
