import { useMatches } from 'react-router';

/** A route's `handle`, for a page that uses the whole width of the window. */
export const FULL_WIDTH = { layout: 'full-width' } as const;

export const useFullWidth = (): boolean => useMatches().some(({ handle }) => handle === FULL_WIDTH);
