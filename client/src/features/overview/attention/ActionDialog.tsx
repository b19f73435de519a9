import type { Invoice } from '@cornerstone/contracts';
import { NoticeDialog, useDefects } from '@/features/defects';
import { PaymentDialog } from '@/features/invoices';
import { QueryView } from '@/ui';

export type OpenDialog = { pay: Invoice } | { notify: string };

export function ActionDialog({ dialog, onClose }: { dialog: OpenDialog; onClose: () => void }) {
  return 'pay' in dialog ? (
    <PaymentDialog invoice={dialog.pay} onClose={onClose} />
  ) : (
    <Notice vendorId={dialog.notify} onClose={onClose} />
  );
}

function Notice(props: { vendorId: string; onClose: () => void }) {
  return <QueryView query={useDefects()}>{(defects) => <NoticeDialog {...props} defects={defects} />}</QueryView>;
}
