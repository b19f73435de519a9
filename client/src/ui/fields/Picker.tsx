import clsx from 'clsx';
import { ChevronsUpDown, Plus } from 'lucide-react';
import { use, useState, type KeyboardEvent } from 'react';
import {
  Button,
  ComboBox,
  ComboBoxStateContext,
  Group,
  Input,
  ListBox,
  ListBoxItem,
  Popover,
} from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { matchesSearch } from '@/lib';
import popover from '../Popover.module.css';
import { useIsReadOnly } from '../readOnly';
import { FieldFrame, rootProps, type Controlled, type FieldProps, type Saving } from './Field';
import styles from './Field.module.css';
import { useFormError } from './formContext';
import { OptionContent, type Option } from './Options';
import { useSave } from './useSave';
import { ValueText } from './ValueText';

interface Props<T extends Option> extends FieldProps {
  options: readonly T[];
  /** Reports the typed text, for searching the server. Without it, the picker searches `options` itself. */
  onSearch?: (text: string) => void;
  /** Whether `options` still belong to an earlier search. */
  isLoading?: boolean;
  /** Offers to create the entry that was typed, and chooses it. */
  onCreate?: (name: string) => Promise<T>;
}

const MOST_SHOWN = 100;

/** Chooses a record by searching for it. Emptying the text clears the choice. */
export function Picker<T extends Option>({
  options,
  value,
  onChange,
  onSearch,
  isLoading,
  onCreate,
  ...props
}: Props<T> & Controlled<T | null>) {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<string | null>(null);
  const creation = useSave(props.label, async (name: string) => onCreate && onChange(await onCreate(name)));
  const formError = useFormError(props.name, value?.id, props.isRequired && !value ? t('errors.required') : undefined);
  const field = { ...props, error: props.error ?? creation.error ?? formError };
  const search = typed?.trim() ?? '';

  function type(text: string | null) {
    setTyped(text);
    onSearch?.(text?.trim() ?? '');
  }

  const found = onSearch
    ? options
    : options.filter(({ label, description = '' }) => matchesSearch(`${label} ${description}`, search));
  const entries: { option: Option; act: () => unknown }[] = found
    .slice(0, MOST_SHOWN)
    .map((option) => ({ option, act: () => onChange(option) }));
  if (onCreate && search && !isLoading && !found.some(({ label }) => label.toLowerCase() === search.toLowerCase())) {
    entries.push({
      option: { id: ':create', label: t('field.create', { name: search }), icon: Plus },
      act: () => creation.save(search),
    });
  }

  function finish(act?: () => unknown) {
    type(null);
    creation.clearError();
    act?.();
  }
  const clearIfEmptied = () => typed !== null && !search && value && !field.isRequired && onChange(null);

  function onEnter() {
    if (search && (isLoading || !entries[0])) return false;
    finish(search ? entries[0]?.act : clearIfEmptied);
    return true;
  }

  return (
    // The choice is kept here, not in the combo box: it need not be among the options of the current search.
    <ComboBox
      {...rootProps(field)}
      value={null}
      items={entries}
      inputValue={typed ?? creation.pending?.value ?? value?.label ?? ''}
      onInputChange={type}
      menuTrigger="manual"
      allowsEmptyCollection
      onBlur={() => typed !== null && finish(clearIfEmptied)}
    >
      <FieldFrame field={field}>
        <SearchBox
          placeholder={field.placeholder}
          isTyping={typed !== null}
          onEnter={onEnter}
          onEscape={() => finish()}
        />
      </FieldFrame>
      <Popover offset={4} placement="bottom start" className={popover.popover}>
        <ListBox<(typeof entries)[number]>
          className={clsx(popover.list, search && popover.suggesting)}
          renderEmptyState={() => <p className={popover.nothing}>{t(isLoading ? 'loading' : 'field.noMatch')}</p>}
        >
          {entries.map(({ option, act }) => (
            <ListBoxItem
              key={option.id}
              id={option.id}
              textValue={option.label}
              className={popover.item}
              onAction={() => finish(act)}
            >
              <OptionContent option={option} isChosen={option.id === value?.id} />
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}

interface SearchBoxProps {
  placeholder?: string;
  isTyping: boolean;
  /** Enter after typing, with no option highlighted. Answers whether that settled the matter. */
  onEnter: () => boolean;
  onEscape: () => void;
}

function SearchBox({ placeholder, isTyping, onEnter, onEscape }: SearchBoxProps) {
  const state = use(ComboBoxStateContext);
  const open = () => state && !state.isOpen && state.open(null, 'manual');

  function onKeyDownCapture(event: KeyboardEvent) {
    if (!state || event.nativeEvent.isComposing) return;
    if (event.key === 'Escape' && (isTyping || state.isOpen)) {
      event.stopPropagation();
      onEscape();
      state.close();
    } else if (event.key === 'Enter' && isTyping && state.selectionManager.focusedKey === null) {
      event.preventDefault();
      event.stopPropagation();
      if (onEnter()) state.close();
    }
  }

  return (
    <Group className={styles.box} onKeyDownCapture={onKeyDownCapture}>
      <Input
        className={styles.input}
        placeholder={placeholder}
        onFocus={(event) => event.target.select()}
        onClick={open}
        onInput={open}
      />
      <Button className={styles.opener}>
        <ChevronsUpDown className={styles.chevron} />
      </Button>
    </Group>
  );
}

export function InlinePicker<T extends Option>({ value, onSave, ...props }: Props<T> & Saving<T | null>) {
  const { save, pending, error, isSaved } = useSave(props.label, onSave);
  if (useIsReadOnly()) return <ValueText {...props} text={value?.label} />;
  return (
    <Picker
      {...props}
      value={pending ? pending.value : value}
      onChange={(option) => void save(option)}
      error={props.error ?? error}
      isSaved={isSaved}
    />
  );
}
