import { useSyncExternalStore } from 'react';
import { UNITS, type Units, type UnitSystem } from './units';

const STORED = 'proveout.units';

const listeners = new Set<() => void>();

const chosenUnits = (): Units => (localStorage.getItem(STORED) === 'inch' ? UNITS.inch : UNITS.mm);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  // Other tabs follow the choice.
  addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
  };
}

export function chooseUnits(system: UnitSystem): void {
  localStorage.setItem(STORED, system);
  for (const listener of listeners) listener();
}

/** The user's choice of mm or inch. The result keeps its identity until the choice changes. */
export const useUnits = (): Units => useSyncExternalStore(subscribe, chosenUnits);
