import type { Defect, DefectPatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { InlineAreaPicker, InlineVendorPicker } from '@/features/project';
import { useWorkItemChoices } from '@/features/workitems';
import { Editing, InlineDate, InlinePicker, InlineSelect, InlineText, Notice, Row, Section, Stack } from '@/ui';
import { useWords } from '../useWords';

interface Props {
  defect: Defect;
  save: (patch: DefectPatch) => Promise<unknown>;
}

export function Description({ defect, save }: Props) {
  const { t } = useTranslation('defects');
  return (
    <Stack gap={3}>
      <InlineText isRequired label={t('fields.title')} value={defect.title} onSave={(title) => save({ title })} />
      <InlineText
        multiline
        label={t('fields.description')}
        value={defect.description}
        onSave={(description) => save({ description })}
      />
    </Stack>
  );
}

export function Progress({ defect, save }: Props) {
  const { t } = useTranslation('defects');
  const { statuses, severities } = useWords();
  return (
    <Section level={3} title={t('sections.progress')}>
      <Stack gap={3}>
        <Editing>{defect.isOverdue && <Notice tone="warning">{t('overdueAdvice')}</Notice>}</Editing>
        <Row equal gap={3} align="start">
          <InlineSelect
            label={t('fields.status')}
            options={statuses}
            value={defect.status}
            onSave={(status) => save({ status })}
          />
          <InlineSelect
            label={t('fields.severity')}
            options={severities}
            value={defect.severity}
            onSave={(severity) => save({ severity })}
          />
        </Row>
        <Row equal gap={3} align="start">
          <InlineDate
            isRequired
            label={t('fields.foundOn')}
            value={defect.foundOn}
            onSave={(foundOn) => foundOn && save({ foundOn })}
          />
          <InlineDate
            label={t('fields.notifiedOn')}
            value={defect.notifiedOn}
            onSave={(notifiedOn) => save({ notifiedOn })}
          />
        </Row>
        <Row equal gap={3} align="start">
          <InlineDate label={t('fields.deadline')} value={defect.deadline} onSave={(deadline) => save({ deadline })} />
          {defect.closedOn && (
            <InlineDate
              isRequired
              label={t('fields.closedOn')}
              value={defect.closedOn}
              onSave={(closedOn) => closedOn && save({ closedOn })}
            />
          )}
        </Row>
      </Stack>
    </Section>
  );
}

export function Responsibility({ defect, save }: Props) {
  const { t } = useTranslation('defects');
  const work = useWorkItemChoices();
  return (
    <Section level={3} title={t('sections.responsibility')}>
      <Stack gap={3}>
        <InlineAreaPicker
          label={t('fields.area')}
          value={defect.area}
          onSave={(area) => save({ areaId: area?.id ?? null })}
        />
        <InlineVendorPicker
          label={t('fields.vendor')}
          value={defect.vendor}
          onSave={(vendor) => save({ vendorId: vendor?.id ?? null })}
        />
        <InlinePicker
          {...work}
          label={t('fields.workItem')}
          value={defect.workItem && { id: defect.workItem.id, label: defect.workItem.title }}
          onSave={(option) => save({ workItemId: option?.id ?? null })}
        />
      </Stack>
    </Section>
  );
}
