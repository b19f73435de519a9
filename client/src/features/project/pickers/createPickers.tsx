import type { UseQueryResult } from '@tanstack/react-query';
import { describeError, serverReachable } from '@/lib';
import { InlinePicker, Picker, type FieldProps, type Option } from '@/ui';

export interface Choices<R> {
  query: Pick<UseQueryResult, 'isPending' | 'isPlaceholderData' | 'error' | 'data'>;
  records: readonly R[];
  describe: (record: R) => Omit<Option, 'id'>;
  create?: (name: string) => Promise<R>;
  /** Given if the server does the searching. */
  onSearch?: (text: string) => void;
}

interface Props<R> extends FieldProps {
  value: R | null;
  /** Off where a new entry would be of no use, as in a filter. */
  canCreate?: boolean;
}

/** Makes the two pickers for one kind of record: the one for a form, and the one that saves by itself. */
export function createPickers<R extends { id: string }>(useChoices: () => Choices<R>) {
  function usePickerProps({ value, canCreate = true, ...field }: Props<R>) {
    const { query, records, describe, create, onSearch } = useChoices();
    const isReachable = serverReachable.useValue();
    const toOption = (record: R) => ({ id: record.id, ...describe(record), record });
    return {
      ...field,
      value: value && toOption(value),
      options: records.map(toOption),
      isLoading: query.isPending || query.isPlaceholderData,
      error: field.error ?? (query.error && !query.data ? describeError(query.error) : undefined),
      onSearch,
      onCreate: canCreate && isReachable && create ? (name: string) => create(name).then(toOption) : undefined,
    };
  }

  function RecordPicker({ onChange, ...props }: Props<R> & { onChange: (record: R | null) => void }) {
    return <Picker {...usePickerProps(props)} onChange={(option) => onChange(option?.record ?? null)} />;
  }

  function InlineRecordPicker({ onSave, ...props }: Props<R> & { onSave: (record: R | null) => unknown }) {
    return <InlinePicker {...usePickerProps(props)} onSave={(option) => onSave(option?.record ?? null)} />;
  }

  return [RecordPicker, InlineRecordPicker] as const;
}
