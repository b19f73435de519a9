import { ArrowRight } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './Answer.module.css';

interface QuestionProps {
  text: string;
  href: string;
  linkText: string;
  children: ReactNode;
}

/** One of the owners' questions, with the way to the page that answers it in full. */
export function Question({ text, href, linkText, children }: QuestionProps) {
  const id = useId();
  return (
    <section aria-labelledby={id} className={styles.question}>
      <h2 id={id}>{text}</h2>
      <div className={styles.content}>{children}</div>
      <Link to={href} className={styles.more}>
        {linkText}
        <ArrowRight />
      </Link>
    </section>
  );
}

export function Answer({
  sentence,
  detail,
  children,
}: {
  sentence: ReactNode;
  detail: ReactNode;
  children: ReactNode;
}) {
  return (
    <>
      <p className={styles.sentence}>{sentence}</p>
      {detail && <p className={styles.detail}>{detail}</p>}
      <div className={styles.picture}>{children}</div>
    </>
  );
}
