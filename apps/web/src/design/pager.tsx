import { ChevronRight, ChevronsLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { type To, useSearchParams } from 'react-router';
import { ButtonLink } from './button';
import styles from './pager.module.css';

/** The cursor lives in the address, so Back gives the page before. */
export function Pager({ nextCursor }: { nextCursor: string | null | undefined }): ReactNode {
  const [search] = useSearchParams();
  if (!nextCursor && !search.has('cursor')) return null;
  const pageAt = (cursor?: string): To => {
    const next = new URLSearchParams(search);
    if (cursor) next.set('cursor', cursor);
    else next.delete('cursor');
    return { search: next.toString() };
  };
  return (
    <nav className={styles.pager} aria-label="Pages">
      {search.has('cursor') && (
        <ButtonLink to={pageAt()} icon={ChevronsLeft}>
          First page
        </ButtonLink>
      )}
      {nextCursor && (
        <ButtonLink to={pageAt(nextCursor)}>
          Next page <ChevronRight size={16} />
        </ButtonLink>
      )}
    </nav>
  );
}
