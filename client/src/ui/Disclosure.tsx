import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Disclosure as AriaDisclosure, Button, DisclosurePanel, type DisclosureProps } from 'react-aria-components';
import styles from './Disclosure.module.css';

interface Props extends Pick<DisclosureProps, 'defaultExpanded' | 'isExpanded' | 'onExpandedChange'> {
  title: ReactNode;
  children: ReactNode;
}

export function Disclosure({ title, children, ...props }: Props) {
  return (
    <AriaDisclosure {...props}>
      <Button slot="trigger" className={styles.trigger}>
        <ChevronRight />
        {title}
      </Button>
      <DisclosurePanel>
        <div className={styles.content}>{children}</div>
      </DisclosurePanel>
    </AriaDisclosure>
  );
}
