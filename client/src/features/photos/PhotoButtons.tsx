import { Camera, ImagePlus } from 'lucide-react';
import { FileTrigger } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { Button } from '@/ui';
import styles from './photos.module.css';

// Some systems do not count HEIC among the pictures.
const PICTURES = ['image/*', '.heic', '.heif'];

export function PhotoButtons({ onPick }: { onPick: (files: File[]) => void }) {
  const { t } = useTranslation('photos');
  const pick = (files: FileList | null) => onPick(Array.from(files ?? []));
  return (
    <div className={styles.buttons}>
      <FileTrigger acceptedFileTypes={['image/*']} defaultCamera="environment" onSelect={pick}>
        <Button size="sm" icon={Camera} className={styles.camera}>
          {t('take')}
        </Button>
      </FileTrigger>
      <FileTrigger acceptedFileTypes={PICTURES} allowsMultiple onSelect={pick}>
        <Button size="sm" icon={ImagePlus}>
          {t('choose')}
        </Button>
      </FileTrigger>
    </div>
  );
}
