import { ExportMenu } from '@/features/exports';
import { useWorkList } from './useWorkList';

/** The list's filters stay in the address under other views, where they hide nothing. */
export function WorkExportMenu({ asListed }: { asListed: boolean }) {
  const { query } = useWorkList();
  return <ExportMenu shown={{ kind: 'work-items', filter: asListed ? query : {} }} />;
}
