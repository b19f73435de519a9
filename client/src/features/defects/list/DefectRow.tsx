import type { Defect, DefectStatus } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFirstClick, useRecordRoute } from '@/lib';
import { Button, Editing, toast } from '@/ui';
import { DEFECTS_PATH, useDefectChanges } from '../api';
import styles from '../defects.module.css';
import { Standing } from '../Standing';
import { NEXT } from '../status';
import type { Grouping } from './groups';

export function DefectRow({ defect, by }: { defect: Defect; by: Grouping }) {
  const { t } = useTranslation('defects');
  const { hrefOf, openId } = useRecordRoute(DEFECTS_PATH);
  const { update } = useDefectChanges();
  const { watch, isFirstClick } = useFirstClick();
  const { id, number, status, notifiedOn } = defect;

  async function moveTo(next: DefectStatus) {
    await update(id, { status: next });
    toast.undo(t('moved', { number, status: t(`status.${next}`) }), () => update(id, { status, notifiedOn }));
  }

  return (
    <li className={styles.row} data-open={id === openId || undefined}>
      <span className={styles.number}>{number}</span>
      <div className={styles.words}>
        <Link to={hrefOf(id)}>{defect.title}</Link>
        <p>{by === 'area' ? defect.vendor?.name : defect.area?.name}</p>
        <p className={styles.printed}>{defect.description}</p>
        <Standing defect={defect} />
      </div>
      {defect.thumbnailUrl && <img src={defect.thumbnailUrl} alt="" />}
      <Editing>
        <div {...watch} className={`${styles.steps} no-print`}>
          {/* Keyed by place, so that the focus stays on the button when it turns into the next step. */}
          {NEXT[status].map((next, place) => (
            <Button
              key={place}
              size="sm"
              aria-label={t('step', { step: t(`next.${next}`), number })}
              onPress={() => isFirstClick() && moveTo(next)}
            >
              {t(`next.${next}`)}
            </Button>
          ))}
        </div>
      </Editing>
    </li>
  );
}
