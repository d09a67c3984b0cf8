import { keepPreviousData, type UseInfiniteQueryResult, useInfiniteQuery } from "@tanstack/react-query";

/** Reads a list a page at a time, and gives all the pages read so far as one. */
export function usePages<Page extends { nextCursor: string | null }, Item>(options: {
  key: unknown[];
  read: (cursor: string | null) => Promise<Page>;
  itemsOf: (page: Page) => Item[];
  refetchInterval?: number;
}): UseInfiniteQueryResult<Item[]> {
  const first: { cursor: string | null } = { cursor: null };
  return useInfiniteQuery({
    queryKey: options.key,
    queryFn: ({ pageParam }) => options.read(pageParam.cursor),
    initialPageParam: first,
    getNextPageParam: ({ nextCursor }) => (nextCursor === null ? null : { cursor: nextCursor }),
    select: ({ pages }) => pages.flatMap(options.itemsOf),
    placeholderData: keepPreviousData,
    refetchInterval: options.refetchInterval,
  });
}
