import { useLocation, useMatch, useNavigate } from 'react-router';
import { deliveryRowId, milestoneRowId, type DeliveryRow, type MilestoneRow } from './model/rowKinds';

/** The panels of milestones and purchases, which open beside the chart and leave its view as it is. */
export function useMarkerPanels() {
  const navigate = useNavigate();
  const { search } = useLocation();
  const milestoneId = useMatch('/schedule/milestones/:id')?.params.id;
  const purchaseId = useMatch('/schedule/purchases/:id')?.params.id;
  const openRowId = milestoneId ? milestoneRowId(milestoneId) : purchaseId && deliveryRowId(purchaseId);

  function open(row: MilestoneRow | DeliveryRow) {
    const path = row.kind === 'milestone' ? `milestones/${row.milestone.id}` : `purchases/${row.delivery.id}`;
    void navigate(`/schedule/${path}${search}`, { replace: row.id === openRowId });
  }
  return { openRowId, open };
}
