import type { RecordKind } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useSourceName } from '@/features/financing';
import { useBuiltInName } from '@/features/project';
import { useKindName } from '@/features/trash';
import { useFormat } from '@/lib';
import type { Change, Entry } from './api';
import { excerpt } from './excerpt';
import { AMOUNTS, CHOICES, DAYS, FLAGS, isEmpty, LABELS, LINKS, PERCENTAGES, readable, unfold } from './fields';

/** Puts an entry in the history of a record of the given kind into sentences, one for each thing that changed. */
export function useWording(subjectKind: RecordKind): (entry: Entry) => string[] {
  const { t, i18n } = useTranslation('history');
  const format = useFormat();
  const kindName = useKindName();
  const sourceName = useSourceName();
  const builtInName = useBuiltInName();

  /** The server names fields and choices, so there may be no text for one. */
  function lookUp(file: string, key: string) {
    const text: unknown = i18n.getResource(i18n.language, file, key);
    return typeof text === 'string' ? text : undefined;
  }
  const quote = (text: string, otherVersion?: string) => t('quoted', { text: excerpt(text, otherVersion) });
  const nameOf = (label: string | null | undefined) => (label ? quote(label) : t('unnamed'));

  function valueOf(kind: RecordKind, field: string, value: unknown, other: unknown): string {
    if (typeof value === 'number') {
      if (AMOUNTS.test(field)) return format.money(value);
      if (field === 'temperatureCelsius') return format.number(value, { style: 'unit', unit: 'celsius' });
      return PERCENTAGES.test(field) ? format.percent(value / 100, 3) : format.number(value);
    }
    if (Array.isArray(value)) return quote(value.join(', '), Array.isArray(other) ? other.join(', ') : '');
    if (typeof value !== 'string') return excerpt(JSON.stringify(value));
    const choices = CHOICES[`${kind}.${field}`] ?? CHOICES[field];
    if (choices) return quote(lookUp(choices[0], `${choices[1]}.${value}`) ?? readable(value));
    if (DAYS.test(field) && !Number.isNaN(Date.parse(value))) {
      return /^\d{4}-\d\d-\d\d$/.test(value) ? format.date(value) : format.moment(value);
    }
    return quote(value, typeof other === 'string' ? other : '');
  }

  function referenceTo(kind: RecordKind, field: string, id: unknown, name: string | null): string {
    if (name && field === 'budgetSourceId') return nameOf(sourceName({ id: String(id), name }));
    return nameOf(name && builtInName(LABELS[`${kind}.${field}`] ?? LABELS[field], name));
  }

  function sentenceOf(kind: RecordKind, change: Change): string {
    if (change.field === 'sortOrder') return t('moved');
    if (change.field === 'completedAt') {
      if (isEmpty(change.to)) return t('notReached');
      if (isEmpty(change.from)) return t('reached');
    }
    const field = lookUp('history', `fields.${change.field}`) ?? readable(change.field);
    if (FLAGS.test(change.field)) return t(change.to ? 'yes' : 'no', { field });
    const isReference = change.field.endsWith('Id');
    const from = isReference
      ? referenceTo(kind, change.field, change.from, change.fromLabel)
      : valueOf(kind, change.field, change.from ?? '', change.to);
    const to = isReference
      ? referenceTo(kind, change.field, change.to, change.toLabel)
      : valueOf(kind, change.field, change.to ?? '', change.from);
    if (isEmpty(change.from)) return t('set', { field, to });
    return isEmpty(change.to) ? t('cleared', { field, from }) : t('changed', { field, from, to });
  }

  function sentencesOf({ entityType: kind, changes }: Entry): string[] {
    // A change to a link begins with its other end, which is followed by what was edited on it.
    const [end, ...edits] = changes;
    const link = end && LINKS[`${kind}.${end.field}`];
    if (!link) return changes.flatMap(unfold).map((change) => sentenceOf(kind, change));
    const name = nameOf(end.toLabel ?? end.fromLabel);
    if (isEmpty(end.from)) return [t(`links.${link}.added`, { name })];
    if (isEmpty(end.to)) return [t(`links.${link}.removed`, { name })];
    return edits.map((edit) => t('links.edited', { name, change: sentenceOf(kind, edit) }));
  }

  return (entry) => {
    const { action, entityType, title } = entry;
    const edits = sentencesOf(entry);
    if (entityType === subjectKind) return edits.length > 0 ? edits : [t(`actions.${action}`)];
    const part = title ? `${kindName(entityType)} ${quote(title)}` : kindName(entityType);
    return edits.length > 0 ? edits.map((change) => `${part}: ${change}`) : [t(`partActions.${action}`, { part })];
  };
}
