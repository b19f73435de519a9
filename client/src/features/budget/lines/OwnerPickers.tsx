import { useState } from 'react';
import { useWorkItemChoices } from '@/features/workitems';
import { describeError } from '@/lib';
import { Picker, type FieldProps, type Option } from '@/ui';
import { useBudgetChanges, usePurchaseSearch } from '../api';

type Props = FieldProps & { value: Option | null; onChange: (option: Option | null) => void };

export function WorkItemPicker(props: Props) {
  return <Picker {...useWorkItemChoices()} {...props} />;
}

const toOption = ({ id, name }: { id: string; name: string }): Option => ({ id, label: name });

export function PurchasePicker(props: Props) {
  const [search, setSearch] = useState('');
  const found = usePurchaseSearch(search);
  const { addPurchase } = useBudgetChanges();
  return (
    <Picker
      {...props}
      options={found.data?.map(toOption) ?? []}
      isLoading={found.isPending || found.isPlaceholderData}
      error={found.isError ? describeError(found.error) : undefined}
      onSearch={setSearch}
      onCreate={(name) => addPurchase(name).then(toOption)}
    />
  );
}
