import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Checkbox, DateField, Form, MoneyField, QueryView, Row, toast } from '@/ui';
import { useTemplateChanges, useTemplates } from './api';
import { TemplateChoice } from './TemplateChoice';
import styles from './templates.module.css';
import { useTemplateDraft } from './useTemplateDraft';

interface Props {
  onApplied: () => void;
  /** The form's buttons. */
  children: ReactNode;
}

export function TemplateForm({ onApplied, children }: Props) {
  const { t } = useTranslation('templates');
  const format = useFormat();
  const templates = useTemplates();
  const { apply } = useTemplateChanges();
  const { values, change, discard } = useTemplateDraft();
  const { id, startOn, totalAmount, costGroups } = values;

  async function submit() {
    const { workItemCount, finish } = await apply(id, { startOn, totalAmount, costGroups });
    discard();
    toast.show(t('applied', { workItemCount, finish: format.date(finish, 'long') }));
    onApplied();
  }

  return (
    <Form onSubmit={submit}>
      <QueryView query={templates}>
        {(loaded) => <TemplateChoice templates={loaded} value={id} onChange={(id) => change({ id })} />}
      </QueryView>
      <p className={styles.caution}>{t('caution')}</p>
      <Row equal gap={3} align="start">
        <DateField
          isRequired
          name="startOn"
          label={t('startOn')}
          description={t('startOnHint')}
          value={startOn}
          onChange={(startOn) => change({ startOn })}
        />
        <MoneyField
          name="totalAmount"
          min={1}
          label={t('total')}
          description={t('totalHint')}
          value={totalAmount}
          onChange={(totalAmount) => change({ totalAmount })}
        />
      </Row>
      <Checkbox label={t('costGroups.use')} value={costGroups} onChange={(costGroups) => change({ costGroups })} />
      {children}
    </Form>
  );
}
