import type { AreaRef, NewDefect, Severity } from '@cornerstone/contracts';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useEnqueue, type OutboxItem } from '@/features/outbox';
import { PhotoInput } from '@/features/photos';
import { AreaPicker, VendorPicker } from '@/features/project';
import { ApiError, today, useDraft } from '@/lib';
import { Checkbox, DateField, Dialog, Disclosure, Form, FormActions, Row, Select, Stack, TextField, toast } from '@/ui';
import { useWords } from './useWords';

interface Props {
  /** One that the server would not take, to be corrected. Its area and vendor may be gone, and are chosen afresh. */
  refused?: OutboxItem<NewDefect>;
  onClose: () => void;
}

export function NewDefectDialog({ refused, onClose }: Props) {
  const { t } = useTranslation(['defects', 'common']);
  const { severities } = useWords();
  const enqueue = useEnqueue();
  const titleField = useRef<HTMLInputElement>(null);
  const [title, setTitle] = useText('defect.title', refused?.body.title);
  const [description, setDescription] = useText('defect.description', refused && (refused.body.description ?? ''));
  const [files, setFiles] = useState<File[]>([]);
  const [area, setArea] = useState<AreaRef | null>(null);
  const [vendor, setVendor] = useState<{ id: string; name: string } | null>(null);
  const [severity, setSeverity] = useState<Severity>(refused?.body.severity ?? 'medium');
  const [deadline, setDeadline] = useState(refused?.body.deadline ?? null);
  const [staysOpen, setStaysOpen] = useState(false);

  async function submit() {
    // Set here, because the defect may wait on the device for days.
    const foundOn = refused?.body.foundOn ?? today();
    if (deadline !== null && deadline < foundOn) throw ApiError.atField('deadline', 'before_found');
    const body: NewDefect = {
      title,
      description,
      areaId: area?.id,
      vendorId: vendor?.id,
      severity,
      deadline,
      foundOn,
    };
    const text = `${title}\n${description}`.trim();
    await enqueue({
      kind: 'defect',
      body,
      title,
      text,
      photos: files.map((file) => ({ file })),
      replaces: refused?.id,
    });
    setTitle('');
    setDescription('');
    setFiles([]);
    if (!staysOpen) {
      onClose();
      return;
    }
    toast.show(t('form.noted', { title }));
    titleField.current?.focus();
  }

  return (
    <Dialog title={t('add')} onClose={onClose}>
      <Form onSubmit={submit}>
        <TextField
          autoFocus
          isRequired
          inputRef={titleField}
          name="title"
          label={t('fields.title')}
          placeholder={t('form.example')}
          value={title}
          onChange={setTitle}
        />
        <PhotoInput files={files} onChange={setFiles} />
        <AreaPicker name="areaId" label={t('fields.area')} value={area} onChange={setArea} />
        <VendorPicker name="vendorId" label={t('fields.vendor')} value={vendor} onChange={setVendor} />

        <Disclosure title={t('form.more')} defaultExpanded={description !== '' || deadline !== null}>
          <Stack gap={3}>
            <TextField
              multiline
              name="description"
              label={t('fields.description')}
              value={description}
              onChange={setDescription}
            />
            <Row equal gap={3} align="start">
              <Select label={t('fields.severity')} options={severities} value={severity} onChange={setSeverity} />
              <DateField name="deadline" label={t('fields.deadline')} value={deadline} onChange={setDeadline} />
            </Row>
          </Stack>
        </Disclosure>
        {!refused && <Checkbox label={t('form.another')} value={staysOpen} onChange={setStaysOpen} />}
        <FormActions onCancel={onClose}>{t('common:actions.save')}</FormActions>
      </Form>
    </Dialog>
  );
}

/** A new defect's text outlives a reload as a draft. A correction's is safe in the outbox. */
function useText(draftKey: string, corrected: string | undefined) {
  const draft = useDraft(draftKey);
  const correction = useState(corrected ?? '');
  return corrected === undefined ? draft : correction;
}
