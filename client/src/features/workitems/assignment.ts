import type { WorkItemPatch, WorkSummary } from '@cornerstone/contracts';
import { HardHat, User } from 'lucide-react';
import { useProjectChanges, useRecordOptions } from '@/features/project';
import type { Option } from '@/ui';

// Work goes to a person or to a vendor, never both, so one picker offers the two and an option's id tells which.
const PERSON = 'person:';
const VENDOR = 'vendor:';
const asPerson = (option: Option): Option => ({ ...option, id: PERSON + option.id, icon: User });
const asVendor = (option: Option): Option => ({ ...option, id: VENDOR + option.id, icon: HardHat });

export function assigneeOf({ assignedUser, assignedVendor }: Pick<WorkSummary, 'assignedUser' | 'assignedVendor'>) {
  if (assignedUser) return asPerson({ id: assignedUser.id, label: assignedUser.displayName });
  return assignedVendor && asVendor({ id: assignedVendor.id, label: assignedVendor.name });
}

export function assignmentPatch(optionId: string | undefined): WorkItemPatch {
  const idAfter = (prefix: string) => (optionId?.startsWith(prefix) ? optionId.slice(prefix.length) : null);
  return { assignedUserId: idAfter(PERSON), assignedVendorId: idAfter(VENDOR) };
}

/** The props of that picker. A name that is typed becomes a vendor. */
export function useAssignees() {
  const { people, vendors } = useRecordOptions();
  const { addVendor } = useProjectChanges();
  return {
    options: [...people.map(asPerson), ...vendors.map(asVendor)],
    onCreate: async (name: string) => asVendor({ id: (await addVendor({ name })).id, label: name }),
  };
}
