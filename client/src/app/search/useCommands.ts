import { ArrowRight, HardHat, Monitor, Moon, Plus, Sun } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAppearance, useAuth } from '@/features/account';
import { useSettingsSections } from '@/features/settings';
import { foldForSearch } from '@/lib';
import { additions, forecast, sections, settings } from '../shell/navigation';
import type { Entry } from './entry';
import { spellingsOf } from './matches';

/** So that the first letters of a name do not bury the records under commands. */
const MOST_COMMANDS = 6;

const PAGES = [
  { to: '/schedule?view=chart', label: 'schedule:view.chart' },
  { to: '/schedule?view=list', label: 'schedule:view.list' },
  { to: '/schedule?view=month', label: 'schedule:view.month' },
  { to: '/schedule?view=weeks', label: 'schedule:view.weeks' },
  { to: '/schedule/milestones', label: 'schedule:tabs.milestones' },
  { to: '/schedule/purchases', label: 'schedule:tabs.purchases' },
  { to: '/budget/invoices', label: 'budget:tabs.invoices' },
  { to: '/budget/financing', label: 'budget:tabs.financing' },
  { to: '/budget/grants', label: 'budget:tabs.grants' },
  { to: '/site', label: 'site:tabs.diary' },
  { to: '/site/photos', label: 'site:tabs.photos' },
  { to: '/site/defects', label: 'site:tabs.defects' },
  { to: '/site/documents', label: 'site:tabs.documents' },
] as const;

const THEMES = [
  { theme: 'light', icon: Sun },
  { theme: 'dark', icon: Moon },
  { theme: 'system', icon: Monitor },
] as const;

/** The commands that the user's role allows and the query matches. Without a query, the everyday ones. */
export function useCommands(query: string): Entry[] {
  const { t } = useTranslation(['search', 'schedule', 'budget', 'site', 'settings']);
  const { t: tApp } = useTranslation('app');
  const { t: tSettings } = useTranslation('settings');
  const { canEdit, isContractor } = useAuth();
  const { setTheme } = useAppearance();

  const adding = (canEdit ? additions : []).map(({ to, label }) => ({
    icon: Plus,
    // Not "New" and the noun: in German the adjective follows its gender.
    title: t(label),
    target: to,
  }));
  const home = { to: '/', label: 'navigation.myWork', icon: HardHat } as const;
  const mainPages = [...(isContractor ? [home] : [...sections, forecast]), settings].map(({ to, label, icon }) => ({
    icon,
    title: tApp(label),
    target: to,
  }));
  const pages = (isContractor ? [] : PAGES).map(({ to, label }) => {
    const section = sections.findLast((candidate) => to.startsWith(candidate.to));
    return { icon: ArrowRight, title: t(label), context: section && tApp(section.label), target: to };
  });
  const settingsPages = useSettingsSections().map(({ path, title, icon }) => ({
    icon,
    title: tSettings(title),
    context: tApp(settings.label),
    target: `/settings/${path}`,
  }));
  const themes = THEMES.map(({ theme, icon }) => ({ icon, title: t(`theme.${theme}`), target: () => setTheme(theme) }));

  const all = query ? [...mainPages, ...pages, ...adding, ...settingsPages, ...themes] : [...mainPages, ...adding];
  const commands = all.map((command, place): Entry => ({ ...command, key: `command-${place}` }));
  if (!query) return commands;

  const words = spellingsOf(query);
  const holdsWords = (text: string) => {
    const key = foldForSearch(text);
    return words.every((spellings) => spellings.some((word) => key.includes(word)));
  };
  const byStart = commands.filter(({ title }) => foldForSearch(title).startsWith(foldForSearch(query)));
  const byTitle = commands.filter(({ title }) => holdsWords(title));
  const byContext = commands.filter(({ title, context = '' }) => holdsWords(`${title} ${context}`));
  return [...new Set([...byStart, ...byTitle, ...byContext])].slice(0, MOST_COMMANDS);
}
