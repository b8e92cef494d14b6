import type { Page } from '@proveout/contracts';
import {
  infiniteQueryOptions,
  type InfiniteData,
  type UseInfiniteQueryOptions,
} from '@tanstack/react-query';
import { request, requestJson } from './request';

const LARGEST_PAGE = 200;
const LOG_PAGE = 25;

/** Resolves to nothing where the reply has no body. */
export async function send<Reply = void>(
  method: string,
  path: string,
  body?: object,
): Promise<Reply> {
  const headers = body && { 'Content-Type': 'application/json' };
  const text = await (await request(path, { method, headers, body: JSON.stringify(body) })).text();
  return (text ? JSON.parse(text) : undefined) as Reply;
}

type Filter = Record<string, string | undefined>;

function readPage<Item>(path: string, query: Filter): Promise<Page<Item>> {
  const given = Object.entries(query).filter((pair): pair is [string, string] => Boolean(pair[1]));
  return requestJson(`${path}?${new URLSearchParams(given)}`);
}

/** For lists that stay short. */
export async function readAllPages<Item>(
  path: string,
  filter: Record<string, string> = {},
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await readPage<Item>(path, { ...filter, cursor, limit: String(LARGEST_PAGE) });
    items.push(...page.data);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return items;
}

export type LogQuery<Item> = UseInfiniteQueryOptions<
  Page<Item>,
  Error,
  InfiniteData<Page<Item>>,
  unknown[],
  string
>;

/** For lists that grow without end, and are read from the newest back. */
export const logQuery = <Item>(key: unknown[], path: string, filter: Filter): LogQuery<Item> =>
  infiniteQueryOptions({
    queryKey: [...key, filter],
    queryFn: ({ pageParam }) =>
      readPage<Item>(path, { ...filter, cursor: pageParam, limit: String(LOG_PAGE) }),
    initialPageParam: '',
    getNextPageParam: ({ nextCursor }) => nextCursor,
  });
