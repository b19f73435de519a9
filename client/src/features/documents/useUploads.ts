import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { describeError, isWorthRetrying, randomKey } from '@/lib';
import { toast } from '@/ui';
import { useDocumentChanges, type Owner } from './api';

export interface Upload {
  /** Goes with every attempt, so that a file whose answer was lost is not attached twice. */
  key: string;
  file: File;
  /** From 0 to 1. */
  progress: number;
  failure?: { reason: string; canRetry: boolean };
  controller: AbortController;
}

const MEBIBYTE = 1024 * 1024;

/** The files on their way to a record. They go one by one, and go on when their panel is closed. */
export function useUploads(owner: Owner, maxMegabytes = Infinity) {
  const { t } = useTranslation('documents');
  const { attach } = useDocumentChanges();
  const [uploads, setUploads] = useState<Upload[]>([]);
  const line = useRef(Promise.resolve());
  const isShown = useRef(true);

  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  const update = (key: string, change: Partial<Upload>) =>
    setUploads((all) => all.map((upload) => (upload.key === key ? { ...upload, ...change } : upload)));

  function dismiss({ key, controller }: Upload) {
    controller.abort();
    setUploads((all) => all.filter((upload) => upload.key !== key));
  }

  async function send(upload: Upload) {
    const { key, file } = upload;
    const { signal } = upload.controller;
    try {
      signal.throwIfAborted();
      await attach(owner, file, { key, signal, onProgress: (progress) => update(key, { progress }) });
      dismiss(upload);
    } catch (error) {
      if (signal.aborted) return;
      const reason = describeError(error);
      update(key, { failure: { reason, canRetry: isWorthRetrying(error) } });
      if (!isShown.current) toast.error(t('upload.failed', { name: file.name, reason }));
    }
  }

  function start(upload: Upload) {
    const isTooLarge = upload.file.size > maxMegabytes * MEBIBYTE;
    const failure = isTooLarge ? { reason: t('upload.tooLarge', { max: maxMegabytes }), canRetry: false } : undefined;
    update(upload.key, { progress: 0, failure });
    if (!failure) line.current = line.current.then(() => send(upload));
  }

  function add(files: File[]) {
    const added = files.map((file) => ({ key: randomKey(), file, progress: 0, controller: new AbortController() }));
    setUploads((all) => [...all, ...added]);
    added.forEach(start);
  }

  return { uploads, add, retry: start, dismiss };
}
