import type { Source } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { DocumentSection } from '@/features/documents';
import { HistorySection } from '@/features/history';
import { useFormat } from '@/lib';
import { DeleteButton, Notice, QueryView, SidePanel, Stack } from '@/ui';
import { useSourceChanges, useSources } from '../api';
import { SourceFigures } from '../SourceFigures';
import { isLoan, shortfallOf } from '../standing';
import { useSourceName } from '../useWords';
import { Claims } from './Claims';
import { CommitmentInterest } from './CommitmentInterest';
import { Payments } from './Payments';
import { SourceDetails } from './SourceDetails';
import { SourceLines } from './SourceLines';

export function SourcePanel({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation('financing');
  const { isAdmin } = useAuth();
  const nameOf = useSourceName();
  const { remove } = useSourceChanges();
  const query = useSources();
  const source = query.data?.find((candidate) => candidate.id === id);

  return (
    <SidePanel
      title={source ? nameOf(source) : t('one')}
      onClose={onClose}
      actions={
        isAdmin &&
        source?.isDiscretionary === false && (
          <DeleteButton
            label={t('delete.action')}
            name={source.name}
            recordId={id}
            onDelete={() => remove(id).then(onClose)}
          />
        )
      }
    >
      <QueryView query={query}>
        {() =>
          source ? (
            <>
              <Standing source={source} />
              {isLoan(source) && <Claims source={source} />}
              {isLoan(source) && <CommitmentInterest source={source} />}
              <SourceDetails source={source} />
              <DocumentSection owner={{ entityType: 'budget_source', entityId: source.id }} />
              <Stack gap={2}>
                <Payments source={source} />
                <SourceLines source={source} />
              </Stack>
              <HistorySection entityType="budget_source" entityId={source.id} />
            </>
          ) : (
            <Notice>{t('gone')}</Notice>
          )
        }
      </QueryView>
    </SidePanel>
  );
}

function Standing({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const shortfall = shortfallOf(source);
  return (
    <Stack gap={3}>
      {source.isDiscretionary && <p>{t('discretionary.text')}</p>}
      {shortfall && (
        <Notice tone={shortfall.kind === 'overdrawn' ? 'danger' : 'warning'}>
          {t(`advice.${shortfall.kind}`, { amount: money(shortfall.amount) })}
        </Notice>
      )}
      <SourceFigures source={source} />
    </Stack>
  );
}
