import type { Page } from '@proveout/contracts';
import type { InfiniteData, UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { Loaded } from '../design/states';
import styles from './settings.module.css';

interface Props<Item> {
  query: UseInfiniteQueryResult<InfiniteData<Page<Item>>>;
  subject: string;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** The newest entries of a long list, and a way to older ones. */
export function Log<Item>({ query, subject, empty, children }: Props<Item>): ReactNode {
  return (
    <Loaded query={query} subject={subject}>
      {({ pages }) => (
        <>
          {pages[0].data.length > 0 ? children(pages.flatMap(({ data }) => data)) : empty}
          {query.hasNextPage && (
            <div className={styles.older}>
              <Button
                disabled={query.isFetchingNextPage}
                onClick={() => void query.fetchNextPage()}
              >
                Show older
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
