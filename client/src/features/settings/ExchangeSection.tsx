import { ExportSection } from '@/features/exports';
import { ImportSection } from '@/features/importing';
import { Editing } from '@/ui';

export function ExchangeSection() {
  return (
    <>
      <Editing>
        <ImportSection />
      </Editing>
      <ExportSection />
    </>
  );
}
