import type { Category } from '@cornerstone/contracts';
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useLabelName } from '@/features/project';
import { Dialog, Form, IconButton, InlineText, QueryView, SubmitButton, TextField, toast } from '@/ui';
import { useBudgetChanges, useCategories } from '../api';
import styles from './CategoriesDialog.module.css';

const KEPT_FOR_HOUSEHOLD_ITEMS = 'bc-household-items';

export function CategoriesDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation(['budget', 'common']);
  const query = useCategories();
  const { addCategory } = useBudgetChanges();
  const [name, setName] = useState('');

  async function submit() {
    await addCategory({ name, sortOrder: query.data?.at(-1)?.sortOrder });
    setName('');
  }

  return (
    <Dialog title={t('categories.title')} onClose={onClose}>
      <QueryView query={query}>
        {(categories) => (
          <ul>
            {categories.map((category) => (
              <CategoryRow key={category.id} category={category} />
            ))}
          </ul>
        )}
      </QueryView>
      <Form className={styles.add} onSubmit={submit}>
        <TextField
          hideLabel
          isRequired
          name="name"
          label={t('categories.new')}
          placeholder={t('categories.new')}
          value={name}
          onChange={setName}
        />
        <SubmitButton variant="secondary">{t('common:actions.add')}</SubmitButton>
      </Form>
    </Dialog>
  );
}

function CategoryRow({ category }: { category: Category }) {
  const { t } = useTranslation('budget');
  const { isAdmin } = useAuth();
  const { addCategory, updateCategory, removeCategory } = useBudgetChanges();
  const name = useLabelName()(category);

  async function remove() {
    await removeCategory(category.id);
    toast.undo(t('deleted', { name }), () => addCategory({ ...category, name }));
  }

  return (
    <li className={styles.category}>
      <InlineText
        cell
        isRequired
        label={t('lines.category')}
        value={name}
        onSave={(next) => updateCategory(category.id, { name: next })}
      />
      {isAdmin && category.id !== KEPT_FOR_HOUSEHOLD_ITEMS && (
        <IconButton size="sm" label={t('categories.delete', { name })} icon={Trash2} onPress={remove} />
      )}
    </li>
  );
}
