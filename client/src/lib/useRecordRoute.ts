import { useLocation, useNavigate, useParams } from 'react-router';

/** For a page at `base/:id?` whose panel shows that record. Opening and closing it keeps the list's search and order. */
export function useRecordRoute(base: string, page = base) {
  const { id: openId } = useParams();
  const { search } = useLocation();
  const navigate = useNavigate();
  const hrefOf = (id: string) => `${base}/${encodeURIComponent(id)}${search}`;

  return {
    openId,
    hrefOf,
    open: (id: string) => void navigate(hrefOf(id), { replace: id === openId }),
    close: () => void navigate(`${page}${search}`),
  };
}
