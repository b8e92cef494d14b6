import { useEffect, useEffectEvent } from 'react';

export const SHORTCUTS = {
  nextFinding: { keys: ['n'], does: 'Next finding' },
  previousFinding: { keys: ['p'], does: 'Previous finding' },
  play: { keys: [' ', 'k'], does: 'Play or pause' },
  nextBlock: { keys: ['ArrowRight', '.'], does: 'Next block' },
  previousBlock: { keys: ['ArrowLeft', ','], does: 'Previous block' },
  faster: { keys: [']'], does: 'Faster' },
  slower: { keys: ['['], does: 'Slower' },
  find: { keys: ['/'], does: 'Find in the program' },
  goToBlock: { keys: ['g'], does: 'Go to a block' },
  help: { keys: ['?'], does: 'This list' },
};

export type Shortcut = keyof typeof SHORTCUTS;

const TAKES_EVERY_KEY = 'input:not([type="range"]), textarea, select, dialog, [role="menu"]';

function belongsToTarget({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (key === ' ' && target.closest('button, summary')) return true;
  return target.closest(TAKES_EVERY_KEY) !== null;
}

/** Keys that work anywhere on the page, unless the control with the focus has a use for them. */
export function useShortcuts(actions: Partial<Record<Shortcut, () => unknown>>): void {
  const handle = useEffectEvent((event: KeyboardEvent) => {
    // AltGr, which many keyboards need for brackets, reports Ctrl and Alt together.
    const isChord = event.metaKey || event.ctrlKey !== event.altKey;
    if (event.defaultPrevented || isChord || belongsToTarget(event)) return;
    const name = (Object.keys(actions) as Shortcut[]).find((each) =>
      SHORTCUTS[each].keys.includes(event.key),
    );
    if (!name) return;
    event.preventDefault();
    actions[name]?.();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => handle(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
