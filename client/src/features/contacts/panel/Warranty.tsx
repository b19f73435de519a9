import type { VendorDetail } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { InlineDate, InlineSelect, Row, Section } from '@/ui';
import { useVendorChanges } from '../api';

const USUAL_MONTHS = [6, 12, 18, 24, 36, 48, 60, 72, 120];

export function Warranty({ vendor }: { vendor: VendorDetail }) {
  const { t } = useTranslation('contacts');
  const { date, number } = useFormat();
  const { update } = useVendorChanges();
  const { id, warrantyMonths, warrantyEndsOn: end } = vendor;
  const periods = [...new Set([...USUAL_MONTHS, warrantyMonths])]
    .sort((a, b) => a - b)
    .map((months) => {
      const [count, unit] = months % 12 === 0 ? [months / 12, 'year'] : [months, 'month'];
      return { id: String(months), label: number(count, { style: 'unit', unit, unitDisplay: 'long' }) };
    });

  return (
    <Section
      level={3}
      title={t('warranty.title')}
      description={
        end ? t(end < today() ? 'warranty.ended' : 'warranty.ends', { date: date(end) }) : t('warranty.notBegun')
      }
    >
      <Row equal gap={3} align="start">
        <InlineDate
          label={t('warranty.acceptedOn')}
          value={vendor.acceptedOn}
          onSave={(acceptedOn) => update(id, { acceptedOn })}
        />
        <InlineSelect
          label={t('warranty.period')}
          options={periods}
          value={String(warrantyMonths)}
          onSave={(months) => update(id, { warrantyMonths: Number(months) })}
        />
      </Row>
    </Section>
  );
}
