import type { Dependency } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Checkbox, Dialog, Form, FormActions, Notice, NumberField, Select } from '@/ui';
import { usePlanChanges, useTimeline } from '../api';
import { MAX_DAYS } from '../fields';
import { LinkSentence, type Side } from './LinkSentence';

const KINDS = ['finish_to_start', 'start_to_start', 'finish_to_finish', 'start_to_finish'] as const;

interface Props {
  link: Dependency;
  side: Side;
  otherTitle: string;
  onClose: () => void;
}

export function LinkDialog({ link, side, otherTitle, onClose }: Props) {
  const { t } = useTranslation(['workitems', 'common']);
  const { updateLink } = usePlanChanges();
  const [dependencyType, setDependencyType] = useState(link.dependencyType);
  const [gap, setGap] = useState<number | null>(link.leadLagDays);
  const [lagElapsed, setLagElapsed] = useState(link.lagElapsed);
  const hasCalendar = Boolean(useTimeline().data?.calendar);
  const changed = { ...link, dependencyType, leadLagDays: gap ?? 0, lagElapsed };

  return (
    <Dialog title={t('links.editTitle')} onClose={onClose}>
      <Form onSubmit={() => updateLink(changed).then(onClose)}>
        <Select
          name="dependencyType"
          label={t('links.kind.label')}
          options={KINDS.map((id) => ({ id, label: t(`links.kind.${id}`) }))}
          value={dependencyType}
          onChange={setDependencyType}
        />
        <NumberField
          name="leadLagDays"
          label={t('links.gap.label')}
          description={t('links.gap.hint')}
          min={-MAX_DAYS}
          max={MAX_DAYS}
          value={gap}
          onChange={setGap}
        />
        {hasCalendar && <Checkbox label={t('fields.elapsed')} value={lagElapsed} onChange={setLagElapsed} />}
        <Notice>
          <LinkSentence side={side} link={changed}>
            <strong>{otherTitle}</strong>
          </LinkSentence>
        </Notice>
        <FormActions onCancel={onClose}>{t('common:actions.save')}</FormActions>
      </Form>
    </Dialog>
  );
}
