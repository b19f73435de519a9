import { useLocation, useNavigate, useParams } from 'react-router';

/** The panel has its own address below the schedule's. Opening and closing it keeps the view, zoom and search. */
export function usePanelRoute() {
  const { workItemId } = useParams();
  const { search } = useLocation();
  const navigate = useNavigate();
  const hrefOf = (id: string) => `/schedule/items/${encodeURIComponent(id)}${search}`;

  return {
    openId: workItemId,
    hrefOf,
    open: (id: string) => void navigate(hrefOf(id), { replace: id === workItemId }),
    close: () => void navigate(`/schedule${search}`),
  };
}
