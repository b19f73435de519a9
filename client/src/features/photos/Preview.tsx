import { useCallback, useState } from 'react';
import styles from './photos.module.css';

/** A file that is still on the device. Few browsers can show HEIC, so its name may have to do. */
export function Preview({ file }: { file: File }) {
  const [unreadable, setUnreadable] = useState<File>();
  const show = useCallback(
    (image: HTMLImageElement) => {
      const address = URL.createObjectURL(file);
      image.src = address;
      return () => URL.revokeObjectURL(address);
    },
    [file],
  );
  if (unreadable === file) return <span className={styles.name}>{file.name}</span>;
  return <img ref={show} alt={file.name} decoding="async" onError={() => setUnreadable(file)} />;
}
