import { arrowPaths, routeLink } from '../model/arrows';
import type { Layout } from '../model/layout';
import type { Link } from '../model/rows';
import styles from './layers.module.css';

/** In the order of drawing: the weightier arrow lies on top where two share a stretch. */
const TONES = ['plain', 'critical', 'highlighted'] as const;

interface Props {
  layout: Layout;
  links: Link[];
  /** The row whose own arrows stand out. */
  highlightedId: string | undefined;
}

/** All arrows of one tone are a single path: a dense plan has hundreds in view. */
export function ArrowLayer({ layout, links, highlightedId }: Props) {
  const toneOf = ({ from, to }: Link) => {
    if (from.id === highlightedId || to.id === highlightedId) return 'highlighted';
    return from.critical && to.critical ? 'critical' : 'plain';
  };

  return TONES.map((tone) => {
    const arrows = links
      .filter((link) => toneOf(link) === tone)
      .map((link) => routeLink(layout, link))
      .map(arrowPaths);
    return (
      <g key={tone} className={styles.arrows} data-tone={tone}>
        <path d={arrows.map(({ line }) => line).join('')} fill="none" stroke="currentColor" />
        <path d={arrows.map(({ head }) => head).join('')} fill="currentColor" />
      </g>
    );
  });
}
