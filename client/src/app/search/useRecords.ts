import type { SearchKind, SearchResult } from '@cornerstone/contracts';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import {
  Banknote,
  BookUser,
  ChartGantt,
  ClipboardCheck,
  Diamond,
  FileText,
  Hammer,
  HandCoins,
  HardHat,
  Image,
  Landmark,
  Layers,
  ListChecks,
  NotebookPen,
  Package,
  Receipt,
  ReceiptText,
  Sofa,
  StickyNote,
  Tags,
  UserRound,
  type LucideIcon,
} from 'lucide-react';
import { useAuth } from '@/features/account';
import { useBuiltInName } from '@/features/project';
import { useKindName } from '@/features/trash';
import { api, recordPath, unwrap } from '@/lib';
import type { Entry } from './entry';

const ICONS: Record<SearchKind, LucideIcon> = {
  work_item: Hammer,
  vendor: BookUser,
  invoice: ReceiptText,
  defect: ClipboardCheck,
  milestone: Diamond,
  household_item: Package,
  budget_line: Receipt,
  contact: UserRound,
  budget_source: Landmark,
  subsidy_program: HandCoins,
  diary_entry: NotebookPen,
  note: StickyNote,
  subtask: ListChecks,
  payment: Banknote,
  attachment: FileText,
  photo: Image,
  area: Layers,
  trade: HardHat,
  budget_category: Tags,
  household_category: Sofa,
  baseline: ChartGantt,
};

/** The last records stay in view until the next have come; `isCurrent` tells which they are. */
export function useRecords(q: string) {
  const { isContractor } = useAuth();
  const kindName = useKindName();
  const nameOf = useBuiltInName();
  const { data, error, isSuccess, isPlaceholderData } = useQuery({
    queryKey: ['search', q],
    queryFn: () => unwrap(api.GET('/api/search', { params: { query: { q } } })),
    enabled: q !== '',
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  function entryOf(result: SearchResult): Entry {
    const { kind, id, title, parent, excerpt, amount, date } = result;
    return {
      key: `${kind}-${id}`,
      icon: ICONS[kind],
      title: title ? nameOf(kind, title) : kindName(kind),
      context: [title && kindName(kind), parent?.title].filter(Boolean).join(' · '),
      excerpt: excerpt === parent?.title ? null : excerpt,
      amount,
      date,
      target: isContractor ? contractorPathOf(result) : pathOf(result),
    };
  }

  if (q === '') return { records: [], isCurrent: true, error: null };
  return { records: data?.results.map(entryOf) ?? [], isCurrent: isSuccess && !isPlaceholderData, error };
}

/** A contractor finds only their firm's work and defects, both of which open on their one page. */
const contractorPathOf = ({ kind, id }: SearchResult) =>
  `/?${kind === 'defect' ? 'defect' : 'item'}=${encodeURIComponent(id)}`;

function pathOf({ kind, id, parent }: SearchResult): string {
  switch (kind) {
    case 'contact':
    case 'note':
    case 'subtask':
    case 'payment':
    case 'attachment':
      return parent ? recordPath(parent.type, parent.id) : '/site/documents';
    case 'budget_line':
      return `/budget?line=${encodeURIComponent(id)}`;
    case 'photo':
      return `/site/photos?photo=${encodeURIComponent(id)}`;
    case 'baseline':
      return `/schedule?view=chart&baseline=${encodeURIComponent(id)}`;
    case 'trade':
      return '/settings/trades';
    case 'budget_category':
      return '/budget?by=category';
    case 'household_category':
      return '/settings/purchase-categories';
    default:
      return recordPath(kind, id);
  }
}
