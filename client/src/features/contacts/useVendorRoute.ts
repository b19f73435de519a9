import { useLocation, useNavigate, useParams } from 'react-router';

/** The panel has its own address below the list's. Opening and closing it keeps the search and the order. */
export function useVendorRoute() {
  const { vendorId } = useParams();
  const { search } = useLocation();
  const navigate = useNavigate();
  const hrefOf = (id: string) => `/contacts/${encodeURIComponent(id)}${search}`;
  return {
    openId: vendorId,
    hrefOf,
    open: (id: string) => void navigate(hrefOf(id), { replace: id === vendorId }),
    close: () => void navigate(`/contacts${search}`),
  };
}
