/** How an infinite query walks through the API's pages. */
export const PAGING = {
  initialPageParam: 1,
  getNextPageParam: ({ pagination: { page, totalPages } }: { pagination: { page: number; totalPages: number } }) =>
    page < totalPages ? page + 1 : undefined,
};

/** A record that someone adds between two requests pushes another onto a second page. */
export const distinct = <T extends { id: string | number }>(records: T[]): T[] => [
  ...new Map(records.map((record) => [record.id, record])).values(),
];
