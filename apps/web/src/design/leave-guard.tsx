import { type ReactNode, useEffect } from 'react';
import { useBlocker } from 'react-router';
import { Button } from './button';
import { Dialog } from './dialog';

/** The `state` of a navigation that follows a save, and so need not ask. */
export const AFTER_SAVING = 'after-saving';

/** Asks before the page is left. Render it while there are changes that are not saved. */
export function LeaveGuard(): ReactNode {
  const { state, proceed, reset } = useBlocker(
    ({ currentLocation, nextLocation }) =>
      currentLocation.pathname !== nextLocation.pathname && nextLocation.state !== AFTER_SAVING,
  );
  useEffect(() => {
    const ask = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, []);
  if (state !== 'blocked') return null;
  const actions = (
    <>
      <Button onClick={reset}>Keep editing</Button>
      <Button variant="danger" onClick={proceed}>
        Leave
      </Button>
    </>
  );
  return (
    <Dialog title="Leave without saving?" onClose={reset} actions={actions}>
      <p>Your changes on this page will be lost.</p>
    </Dialog>
  );
}
