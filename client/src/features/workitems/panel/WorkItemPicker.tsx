import { InlinePicker } from '@/ui';
import { useWorkItemChoices } from '../useWorkItemChoices';

interface Props {
  label: string;
  excludedIds: string[];
  onPick: (id: string) => Promise<unknown>;
}

/** Hands on the work item that was picked, and is then empty again. */
export function WorkItemPicker({ label, excludedIds, onPick }: Props) {
  const choices = useWorkItemChoices(excludedIds);
  return (
    <InlinePicker
      {...choices}
      label={label}
      placeholder={label}
      hideLabel
      value={null}
      onSave={(option) => option && onPick(option.id)}
    />
  );
}
