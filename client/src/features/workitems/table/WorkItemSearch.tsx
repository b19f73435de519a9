import { ListToolbar } from '@/ui/table';
import { useWorkList } from './useWorkList';

/** The controls of the `WorkItemTable`, for the page's toolbar. */
export const WorkItemSearch = () => <ListToolbar list={useWorkList().list} />;
