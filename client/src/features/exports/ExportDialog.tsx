import type { ExportJob } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import {
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  Disclosure,
  Form,
  Notice,
  QueryView,
  Stack,
  SubmitButton,
} from '@/ui';
import { useExportChanges, useExportJob, useExports, type DiarySelection } from './api';
import styles from './exports.module.css';
import { DownloadButton, KeptExports } from './KeptExports';
import { LanguageChoice, useDocumentLanguage } from './LanguageChoice';

export function ExportDialog({ filter, onClose }: { filter: DiarySelection; onClose: () => void }) {
  const { t } = useTranslation('exports');
  const { end } = useExportChanges();
  const query = useExportJob();
  const { data: kept = [] } = useExports('diary');

  function close() {
    // Should this fail, the dialog only shows the finished export once more.
    if (query.data && query.data.state !== 'running') end(query.data.id).catch(() => undefined);
    onClose();
  }

  return (
    <Dialog title={t('title')} onClose={close}>
      <Stack>
        <QueryView query={query}>
          {(job) =>
            job && job.state !== 'failed' ? <Job job={job} /> : <Request filter={filter} hasFailed={job !== null} />
          }
        </QueryView>
        {kept.length > 0 && (
          <Disclosure title={t('kept', { count: kept.length })}>
            <KeptExports exports={kept} />
          </Disclosure>
        )}
      </Stack>
    </Dialog>
  );
}

function Request({ filter, hasFailed }: { filter: DiarySelection; hasFailed: boolean }) {
  const { t } = useTranslation('exports');
  const { start } = useExportChanges();
  const [language, setLanguage] = useDocumentLanguage();
  // Automatic entries name invoices and amounts, which a surveyor should get only on purpose.
  const [withAutomatic, setWithAutomatic] = useState(false);
  const isKindChosen = filter.type !== undefined || filter.automatic !== undefined;
  const isFiltered = isKindChosen || Boolean(filter.q ?? filter.dateFrom ?? filter.dateTo);

  return (
    <Form onSubmit={() => start(isKindChosen || withAutomatic ? filter : { ...filter, automatic: false }, language)}>
      {hasFailed && <Notice tone="danger">{t('failed')}</Notice>}
      <p>{t(isFiltered ? 'filtered' : 'whole')}</p>
      <LanguageChoice value={language} onChange={setLanguage} />
      {!isKindChosen && <Checkbox label={t('withAutomatic')} value={withAutomatic} onChange={setWithAutomatic} />}
      <DialogActions>
        <SubmitButton>{t('start')}</SubmitButton>
      </DialogActions>
    </Form>
  );
}

function Job({ job }: { job: ExportJob }) {
  const { t } = useTranslation(['exports', 'common']);
  const { end } = useExportChanges();
  return (
    <Stack gap={3}>
      <p role="status">{job.result ? t('ready', { count: job.result.itemCount }) : t('running')}</p>
      {!job.result && (
        <label className={styles.progress}>
          <progress value={job.done} max={Math.max(1, job.total)} />
          {t('progress', { done: job.done, total: job.total })}
        </label>
      )}
      <DialogActions>
        <Button onPress={() => end(job.id)}>{t(job.result ? 'another' : 'common:actions.cancel')}</Button>
        {job.result && <DownloadButton file={job.result} />}
      </DialogActions>
    </Stack>
  );
}
