import type { User } from '@cornerstone/contracts';
import { useEffect, useRef, type MouseEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { Outlet, useLocation, useNavigation } from 'react-router';
import { useIsPhone } from '@/lib';
import { BottomBar } from './BottomBar';
import styles from './Shell.module.css';
import { Sidebar } from './Sidebar';

export function Shell({ user }: { user: User }) {
  const { t } = useTranslation('app');
  const isPhone = useIsPhone();
  const isLoading = useNavigation().state !== 'idle';
  const main = useFocusOnNewSection();

  function skipNavigation(event: MouseEvent) {
    event.preventDefault();
    main.current?.focus();
  }

  return (
    <>
      <a href="#main" className={styles.skip} onClick={skipNavigation}>
        {t('skipToContent')}
      </a>
      {isPhone ? <BottomBar /> : <Sidebar user={user} />}
      <main id="main" ref={main} tabIndex={-1} aria-busy={isLoading} className={styles.main}>
        <Outlet />
      </main>
    </>
  );
}

/** Does for keyboards and screen readers what loading a new page would, unless the page has placed the focus itself. */
function useFocusOnNewSection() {
  const main = useRef<HTMLElement>(null);
  const section = useLocation().pathname.split('/')[1];
  const previous = useRef(section);
  useEffect(() => {
    const isPlaced = document.activeElement?.closest('main, [role=dialog]');
    if (previous.current !== section && !isPlaced) main.current?.focus({ preventScroll: true });
    previous.current = section;
  }, [section]);
  return main;
}
