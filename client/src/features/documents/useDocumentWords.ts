import type { PaperlessDocument } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { dateOf, useFormat } from '@/lib';
import { isFile, type Entry } from './entries';

export function useDocumentWords() {
  const { t } = useTranslation('documents');
  const format = useFormat();

  const about = ({ correspondent, documentType, created }: PaperlessDocument) =>
    [correspondent, documentType, created && format.date(created)].filter(Boolean).join(' · ');

  return {
    about,
    name: (entry: Entry) =>
      isFile(entry) ? entry.name : (entry.document?.title ?? t('link.numbered', { id: entry.paperlessDocumentId })),
    detail: (entry: Entry) => {
      if (isFile(entry)) return format.fileSize(entry.fileSize);
      return entry.document ? about(entry.document) || t('paperless') : t('link.unavailable');
    },
    added: ({ createdAt }: Entry) => format.date(dateOf(createdAt)),
    record: ({ entityType, entityTitle }: Entry) =>
      entityTitle ? `${t(`records.${entityType}`)}: ${entityTitle}` : t(`records.${entityType}`),
  };
}
