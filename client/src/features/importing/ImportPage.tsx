import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate, useNavigate, useSearchParams } from 'react-router';
import { handOverInvoice } from '@/features/invoices';
import { ResumeLink } from '@/features/starting';
import { randomKey } from '@/lib';
import { Button, EmptyState, LinkButton, Page, PageHeader, useIsReadOnly } from '@/ui';
import type { Source } from './api';
import { FileChoice } from './FileChoice';
import { asKind, LISTS, type Kind } from './kinds';
import { recognise } from './recognise';
import { ScheduleImport } from './ScheduleImport';
import { TableImport } from './table/TableImport';

interface Chosen extends Source {
  isSchedule: boolean;
  isPasted: boolean;
}

/** Far above what a server takes by default; a larger file is not worth the memory. */
const LARGEST_COPY = 100 * 2 ** 20;

export function ImportPage() {
  const { t } = useTranslation('importing');
  const navigate = useNavigate();
  const isReadOnly = useIsReadOnly();
  const [search] = useSearchParams();
  const [chosen, setChosen] = useState<Chosen | null>(null);
  const [done, setDone] = useState<{ kind: Kind; sentence: string } | null>(null);

  async function choose(picked: File, isPasted: boolean) {
    const format = isPasted ? 'table' : await recognise(picked);
    if (format === 'invoice') return navigate(handOverInvoice(picked));
    // A browser will not send a file again once it has been saved anew, as it is by whoever mends a row.
    const file = picked.size > LARGEST_COPY ? picked : new File([await picked.arrayBuffer()], picked.name);
    setChosen({ key: randomKey(), file, isSchedule: format === 'schedule', isPasted });
  }

  function finish(kind: Kind, sentence: string) {
    setChosen(null);
    setDone({ kind, sentence });
  }

  if (isReadOnly) return <Navigate replace to="/" />;
  return (
    <Page title={t('title')} wide={chosen !== null}>
      <PageHeader title={t('title')} detail={!chosen && !done && t('intro')} />
      {done ? (
        <div role="status">
          <EmptyState
            icon={CircleCheck}
            title={done.sentence}
            action={
              <>
                <ResumeLink />
                <LinkButton variant="primary" href={LISTS[done.kind]}>
                  {t(`open.${done.kind}`)}
                </LinkButton>
                <Button onPress={() => setDone(null)}>{t('another')}</Button>
              </>
            }
          />
        </div>
      ) : (
        <FileChoice name={chosen?.file.name} onChoose={choose} onClear={() => setChosen(null)} />
      )}
      {chosen?.isSchedule && <ScheduleImport key={chosen.key} source={chosen} onDone={finish} />}
      {chosen?.isSchedule === false && (
        // A mended file of the same name keeps the choices made for it.
        <TableImport
          key={chosen.isPasted ? chosen.key : chosen.file.name}
          source={chosen}
          kind={asKind(search.get('kind'))}
          onDone={finish}
        />
      )}
    </Page>
  );
}
