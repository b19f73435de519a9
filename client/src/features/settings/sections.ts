import type { ParseKeys } from 'i18next';
import {
  ArrowDownUp,
  CalendarDays,
  DatabaseBackup,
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
import { MovingInSection, useMovingInReport } from '@/features/movingin';
import { MailSection } from '@/features/mail';
import { PeopleSection } from '@/features/people';
import { PhoneSection } from '@/features/phone';
import { SecuritySection } from '@/features/security';
import { TrashSection } from '@/features/trash';
import { CalendarSection } from './calendar/CalendarSection';
import { ExchangeSection } from './ExchangeSection';
import { AreasSection } from './lists/AreasSection';
import { BudgetCategories, PurchaseCategories, Trades } from './lists/LabelSection';
import { AccountSection } from './personal/AccountSection';
import { AppearanceSection } from './personal/AppearanceSection';
import { ProjectSection } from './project/ProjectSection';
import { SingleSignOnSection } from './signon/SingleSignOnSection';

/** What is personal concerns only the user's own account, so that every role has it and may change it. */
type Group = 'house' | 'data' | 'access' | 'personal';

interface SettingsSection {
  /** Its address below `/settings`. */
  path: string;
  title: ParseKeys<'settings'>;
  icon: LucideIcon;
  Component: ComponentType;
  /** Readers are all but contractors, who have nothing outside the personal group. */
  only?: 'admins' | 'editors' | 'readers';
}

const inGroup = (group: Group, sections: SettingsSection[]) => sections.map((section) => ({ ...section, group }));

const SECTIONS = [
  ...inGroup('house', [
    { path: 'project', title: 'project.title', icon: House, Component: ProjectSection },
    { path: 'calendar', title: 'calendar.title', icon: CalendarDays, Component: CalendarSection },
    { path: 'areas', title: 'areas.title', icon: Layers, Component: AreasSection },
    { path: 'trades', title: 'trades.title', icon: HardHat, Component: Trades },
    { path: 'purchase-categories', title: 'householdCategories.title', icon: Sofa, Component: PurchaseCategories },
    { path: 'budget-categories', title: 'budgetCategories.title', icon: Tags, Component: BudgetCategories },
  ]),
  ...inGroup('data', [
    { path: 'exchange', title: 'exchange.title', icon: ArrowDownUp, Component: ExchangeSection },
    { path: 'backups', title: 'backups.title', icon: DatabaseBackup, Component: BackupsSection, only: 'admins' },
    { path: 'moving-in', title: 'movingIn.title', icon: Truck, Component: MovingInSection, only: 'admins' },
    { path: 'trash', title: 'trash.title', icon: Trash2, Component: TrashSection, only: 'editors' },
  ]),
  ...inGroup('access', [
    { path: 'people', title: 'people.title', icon: UsersRound, Component: PeopleSection, only: 'admins' },
    { path: 'single-sign-on', title: 'signOn.title', icon: KeyRound, Component: SingleSignOnSection, only: 'admins' },
    { path: 'audit-log', title: 'audit.title', icon: ScrollText, Component: AuditSection, only: 'admins' },
  ]),
  ...inGroup('personal', [
    { path: 'account', title: 'account.title', icon: UserRound, Component: AccountSection },
    { path: 'security', title: 'security.title', icon: ShieldCheck, Component: SecuritySection },
    { path: 'email', title: 'mail.title', icon: Mail, Component: MailSection, only: 'readers' },
    { path: 'phone', title: 'phone.title', icon: Smartphone, Component: PhoneSection },
    { path: 'appearance', title: 'appearance.title', icon: Palette, Component: AppearanceSection },
  ]),
];

/** The sections that the user may see. */
export function useSections() {
  const { isAdmin, canEdit, isContractor } = useAuth();
  const isAmong = { admins: isAdmin, editors: canEdit, readers: !isContractor };
  return SECTIONS.filter(({ group, only }) => (group === 'personal' || !isContractor) && (!only || isAmong[only]));
}

/** Those of them that have something to show. */
export function useListedSections() {
  const hasMovedIn = Boolean(useMovingInReport().data);
  return useSections().filter(({ path }) => hasMovedIn || path !== 'moving-in');
}
