import { X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, type To } from 'react-router';
import { IconButton } from './Button';
import type { Option } from './fields/Options';
import { InlinePicker } from './fields/Picker';
import { Section } from './Page';
import { useIsReadOnly } from './readOnly';
import styles from './RecordLinks.module.css';
import { toast } from './toast';

export interface LinkedRecord {
  id: string;
  name: string;
  to: To;
  icon: ReactNode;
  detail?: ReactNode;
}

interface Props {
  title: string;
  records: LinkedRecord[];
  /** Without it, the links can only be followed. */
  editing?: {
    label: string;
    choices: Pick<
      ComponentProps<typeof InlinePicker<Option>>,
      'options' | 'onSearch' | 'onCreate' | 'isLoading' | 'error'
    >;
    link: (id: string) => Promise<unknown>;
    unlink: (id: string) => Promise<unknown>;
  };
}

/** A panel's section of the records that its own is linked to, with a picker for the next. */
export function RecordLinks({ title, records, editing: offered }: Props) {
  const { t } = useTranslation();
  const editing = useIsReadOnly() ? undefined : offered;

  async function remove({ id, name }: LinkedRecord) {
    await editing?.unlink(id);
    toast.undo(t('links.removed', { name }), () => editing?.link(id));
  }

  if (!editing && records.length === 0) return null;
  return (
    <Section level={3} title={title}>
      <div className={styles.links}>
        {records.length > 0 && (
          <ul>
            {records.map((record) => (
              <li key={record.id} className={styles.link}>
                {record.icon}
                <Link to={record.to}>{record.name}</Link>
                <span className={styles.detail}>{record.detail}</span>
                {editing && (
                  <IconButton
                    size="sm"
                    icon={X}
                    label={t('links.remove', { name: record.name })}
                    onPress={() => remove(record)}
                  />
                )}
              </li>
            ))}
          </ul>
        )}
        {editing && (
          <InlinePicker
            {...editing.choices}
            label={editing.label}
            placeholder={editing.label}
            hideLabel
            value={null}
            onSave={(option) => option && editing.link(option.id)}
          />
        )}
      </div>
    </Section>
  );
}
