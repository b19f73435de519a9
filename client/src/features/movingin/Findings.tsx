import type { Finding } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFormat } from '@/lib';
import { Disclosure } from '@/ui';
import styles from './movingIn.module.css';
import { useValues } from './useValues';

const PAGES: Partial<Record<NonNullable<Finding['recordType']>, string>> = {
  budget_source: '/budget/financing',
  diary_entry: '/site/diary',
  household_item: '/schedule/purchases',
  invoice: '/budget/invoices',
  milestone: '/schedule/milestones',
  subsidy_program: '/budget/grants',
  vendor: '/contacts',
  work_item: '/schedule/items',
};

/** A longer list starts folded. */
const MOST_OPEN = 10;

/** Each remark is explained once, above the records that it concerns. */
export function Findings({ findings }: { findings: Finding[] }) {
  const { t } = useTranslation('movingIn');
  const format = useFormat();
  return [...new Set(findings.map(({ remark }) => remark))].map((remark) => {
    const all = findings.filter((finding) => finding.remark === remark);
    const whole = all.find(({ part, name }) => part === 'totals' && !name);
    const title = t(`remarks.${remark}.title`);
    return (
      <Disclosure
        key={remark}
        title={<span className={styles.remark}>{whole ? title : `${title} (${all.length})`}</span>}
        defaultExpanded={all.length <= MOST_OPEN}
      >
        <p className={styles.reason}>
          {t(`remarks.${remark}.text`)} {whole?.amount != null && <strong>{format.money(whole.amount)}</strong>}
        </p>
        {!whole && (
          <ul className={styles.findings}>
            {all.map((finding, place) => (
              <Line key={place} finding={finding} />
            ))}
          </ul>
        )}
      </Disclosure>
    );
  });
}

function Line({ finding }: { finding: Finding }) {
  const { t } = useTranslation('movingIn');
  const format = useFormat();
  const { part, recordType, recordId, name, amount } = finding;
  const { was, became } = useValues()(finding);
  const page = recordType && PAGES[recordType];
  const isChange = was !== null && (became !== null || part === 'changed');
  return (
    <li>
      {page && recordId ? <Link to={`${page}/${encodeURIComponent(recordId)}`}>{name}</Link> : <span>{name}</span>}
      <span>
        {amount !== null && format.money(amount)}
        {isChange ? t('change', { was: was || t('nothing'), became: became ?? t('nothing') }) : was}
      </span>
    </li>
  );
}
