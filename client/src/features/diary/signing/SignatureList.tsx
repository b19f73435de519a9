import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import type { Signature } from '../metadata';
import styles from './signing.module.css';

export function SignatureList({ signatures }: { signatures: Signature[] }) {
  const { t } = useTranslation('diary');
  const format = useFormat();
  // Through the API, any text can be given as the time.
  const when = (signedAt: string) => (Number.isNaN(Date.parse(signedAt)) ? signedAt : format.moment(signedAt));
  return (
    <ul className={styles.list}>
      {signatures.map(({ signerName, signerType, signatureDataUrl, signedAt }, index) => (
        <li key={index}>
          <img src={signatureDataUrl} alt={t('sign.of', { name: signerName })} />
          <p>
            <strong>{signerName}</strong>
            <span>{t(`sign.${signerType}`)}</span>
            {signedAt && <span>{when(signedAt)}</span>}
          </p>
        </li>
      ))}
    </ul>
  );
}
