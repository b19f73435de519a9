import type { SubsidyProgramPatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { DocumentSection } from '@/features/documents';
import { HistorySection } from '@/features/history';
import {
  DeleteButton,
  Disclosure,
  InlineDate,
  InlineSelect,
  InlineText,
  Notice,
  QueryView,
  Row,
  SidePanel,
  Stack,
} from '@/ui';
import { useGrantChanges, useGrants, type GrantProps } from './api';
import { GrantItems } from './GrantItems';
import { Payback } from './GrantSummary';
import { GrantTerms } from './GrantTerms';
import { useGrantWords } from './useGrantWords';

export function GrantPanel({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation('grants');
  const { isAdmin } = useAuth();
  const { remove, update } = useGrantChanges();
  const query = useGrants();
  const grant = query.data?.find((candidate) => candidate.id === id);
  const save = (patch: SubsidyProgramPatch) => update(id, patch);

  return (
    <SidePanel
      title={grant?.name ?? t('one')}
      onClose={onClose}
      actions={
        isAdmin &&
        grant && (
          <DeleteButton
            label={t('delete.action')}
            name={grant.name}
            recordId={id}
            onDelete={() => remove(id).then(onClose)}
          />
        )
      }
    >
      <QueryView query={query}>
        {() =>
          grant ? (
            <>
              <Payback grant={grant} />
              <Application grant={grant} save={save} />
              <GrantItems grant={grant} />
              <GrantTerms grant={grant} save={save} />
              <DocumentSection owner={{ entityType: 'subsidy_program', entityId: id }} />
              <Texts grant={grant} save={save} />
              <HistorySection entityType="subsidy_program" entityId={id} />
            </>
          ) : (
            <Notice>{t('gone')}</Notice>
          )
        }
      </QueryView>
    </SidePanel>
  );
}

function Application({ grant, save }: GrantProps) {
  const { t } = useTranslation('grants');
  const words = useGrantWords();
  const deadline = words.deadline(grant);
  return (
    <Stack gap={3}>
      <InlineText isRequired label={t('fields.name')} value={grant.name} onSave={(name) => save({ name })} />
      <Row equal gap={3} align="start">
        <InlineSelect
          label={t('fields.status')}
          options={words.statuses}
          value={grant.applicationStatus}
          onSave={(applicationStatus) => save({ applicationStatus })}
        />
        <InlineDate
          label={t('fields.deadline')}
          value={grant.applicationDeadline}
          onSave={(applicationDeadline) => save({ applicationDeadline })}
        />
      </Row>
      {deadline?.urgency === 'missed' && <Notice tone="danger">{t('advice.missed')}</Notice>}
      {deadline?.urgency === 'soon' && <Notice tone="warning">{t('advice.soon', { deadline: deadline.text })}</Notice>}
    </Stack>
  );
}

const TEXTS = ['description', 'eligibility', 'notes'] as const;

function Texts({ grant, save }: GrantProps) {
  const { t } = useTranslation('grants');
  return (
    <Disclosure title={t('more')} defaultExpanded={TEXTS.some((name) => grant[name])}>
      <Stack gap={3}>
        {TEXTS.map((name) => (
          <InlineText
            key={name}
            multiline
            label={t(`fields.${name}`)}
            value={grant[name]}
            onSave={(text) => save({ [name]: text })}
          />
        ))}
      </Stack>
    </Disclosure>
  );
}
