import { X } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '@/ui';
import { PhotoButtons } from './PhotoButtons';
import styles from './photos.module.css';
import { Preview } from './Preview';

const identityOf = ({ name, size, lastModified }: File) => `${name} ${size} ${lastModified}`;

/** Collects photos for a record that is yet to be saved. It sends nothing. */
export function PhotoInput({ files, onChange }: { files: File[]; onChange: (files: File[]) => void }) {
  const { t } = useTranslation('photos');
  const add = (picked: File[]) =>
    onChange([...new Map([...files, ...picked].map((file) => [identityOf(file), file])).values()]);
  return (
    <div role="group" aria-label={t('title')} className={styles.photos}>
      {files.length > 0 && (
        <ul className={styles.tiles}>
          {files.map((file) => (
            <li key={identityOf(file)} className={styles.tile}>
              <Preview file={file} />
              <IconButton
                icon={X}
                size="sm"
                label={t('remove', { name: file.name })}
                className={styles.remove}
                onPress={() => onChange(files.filter((each) => each !== file))}
              />
            </li>
          ))}
        </ul>
      )}
      <PhotoButtons onPick={add} />
    </div>
  );
}
