import type { ParseKeys } from 'i18next';
import {
  CalendarDays,
  DatabaseBackup,
  Download,
  FileUp,
  HardHat,
  House,
  KeyRound,
  Layers,
  Mail,
  Palette,
  ScrollText,
  ShieldCheck,
  Smartphone,
  Sofa,
  Tags,
  Trash2,
  Truck,
  UserRound,
  UsersRound,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { useAuth } from '@/features/account';
import { AuditSection } from '@/features/audit';
import { BackupsSection } from '@/features/backups';
import { ExportSection } from '@/features/exports';
import { MovingInSection, useMovingInReport } from '@/features/movingin';
import { ImportSection } from '@/features/importing';
import { MailSection } from '@/features/mail';
import { PeopleSection } from '@/features/people';
import { PhoneSection } from '@/features/phone';
import { SecuritySection } from '@/features/security';
import { TrashSection } from '@/features/trash';
import { CalendarSection } from './calendar/CalendarSection';
import { AreasSection } from './lists/AreasSection';
import { BudgetCategories, PurchaseCategories, Trades } from './lists/LabelSection';
import { AccountSection } from './personal/AccountSection';
import { AppearanceSection } from './personal/AppearanceSection';
import { ProjectSection } from './project/ProjectSection';
import { SingleSignOnSection } from './signon/SingleSignOnSection';

interface SettingsSection {
  /** Its address below `/settings`. */
  path: string;
  title: ParseKeys<'settings'>;
  icon: LucideIcon;
  Component: ComponentType;
  adminsOnly?: boolean;
  /** Of no use to someone who may only read. */
  editorsOnly?: boolean;
  /** Concerns only the user's own account, so that every role has it and may change it. */
  personal?: boolean;
  /** Personal, but about pages that a contractor does not have. */
  readersOnly?: boolean;
}

const SECTIONS: SettingsSection[] = [
  { path: 'project', title: 'project.title', icon: House, Component: ProjectSection },
  { path: 'calendar', title: 'calendar.title', icon: CalendarDays, Component: CalendarSection },
  { path: 'areas', title: 'areas.title', icon: Layers, Component: AreasSection },
  { path: 'trades', title: 'trades.title', icon: HardHat, Component: Trades },
  { path: 'purchase-categories', title: 'householdCategories.title', icon: Sofa, Component: PurchaseCategories },
  { path: 'budget-categories', title: 'budgetCategories.title', icon: Tags, Component: BudgetCategories },
  { path: 'people', title: 'people.title', icon: UsersRound, Component: PeopleSection, adminsOnly: true },
  { path: 'audit-log', title: 'audit.title', icon: ScrollText, Component: AuditSection, adminsOnly: true },
  { path: 'single-sign-on', title: 'signOn.title', icon: KeyRound, Component: SingleSignOnSection, adminsOnly: true },
  { path: 'backups', title: 'backups.title', icon: DatabaseBackup, Component: BackupsSection, adminsOnly: true },
  { path: 'moving-in', title: 'movingIn.title', icon: Truck, Component: MovingInSection, adminsOnly: true },
  { path: 'import', title: 'import.title', icon: FileUp, Component: ImportSection, editorsOnly: true },
  { path: 'export', title: 'export.title', icon: Download, Component: ExportSection },
  { path: 'trash', title: 'trash.title', icon: Trash2, Component: TrashSection, editorsOnly: true },
  { path: 'account', title: 'account.title', icon: UserRound, Component: AccountSection, personal: true },
  { path: 'security', title: 'security.title', icon: ShieldCheck, Component: SecuritySection, personal: true },
  { path: 'email', title: 'mail.title', icon: Mail, Component: MailSection, personal: true, readersOnly: true },
  { path: 'phone', title: 'phone.title', icon: Smartphone, Component: PhoneSection, personal: true },
  { path: 'appearance', title: 'appearance.title', icon: Palette, Component: AppearanceSection, personal: true },
];

/** The sections that the user may see. */
export function useSections() {
  const { isAdmin, canEdit, isContractor } = useAuth();
  return SECTIONS.filter(
    ({ adminsOnly, editorsOnly, personal, readersOnly }) =>
      (isAdmin || !adminsOnly) && (canEdit || !editorsOnly) && (!isContractor || (personal && !readersOnly)),
  );
}

/** Those of them that have something to show. */
export function useListedSections() {
  const hasMovedIn = Boolean(useMovingInReport().data);
  return useSections().filter(({ path }) => hasMovedIn || path !== 'moving-in');
}
