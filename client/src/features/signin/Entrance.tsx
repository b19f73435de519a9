import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { activateLanguage } from '@/i18n';
import { deviceStorage } from '@/lib';
import { Button, Logo } from '@/ui';
import styles from './Entrance.module.css';
import { HouseDrawing } from './HouseDrawing';

/** The frame of the pages that are seen before signing in. */
export function Entrance({ title, intro, children }: { title: string; intro: string; children: ReactNode }) {
  const { t, i18n } = useTranslation('signin');
  const other =
    i18n.language === 'de' ? ({ id: 'en', name: 'English' } as const) : ({ id: 'de', name: 'Deutsch' } as const);

  function switchLanguage() {
    deviceStorage.set('locale', other.id);
    return activateLanguage(other.id);
  }

  return (
    <main className={styles.entrance}>
      <title>{`${title} · Cornerstone`}</title>
      <div className={styles.column}>
        <div className={styles.brand}>
          <Logo size={28} />
          <strong>Cornerstone</strong>
          <Button variant="ghost" size="sm" onPress={switchLanguage}>
            <span lang={other.id}>{other.name}</span>
          </Button>
        </div>
        <div className={styles.content}>
          <div>
            <h1>{title}</h1>
            <p className={styles.intro}>{intro}</p>
          </div>
          {children}
        </div>
      </div>
      <div className={styles.picture}>
        <HouseDrawing />
        <p>{t('questions')}</p>
      </div>
    </main>
  );
}
