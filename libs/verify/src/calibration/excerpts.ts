import { HOME_ANGLES, type ControlEvent } from '@proveout/moves';
import type { DryRun } from './dry-run';

/** A long run is divided into stretches of this many events. */
export const STRETCH_EVENTS = 128;

/** Kept on either side, so that a stretch is entered and left at speed. */
const LEAD_EVENTS = 48;

const PICKS = 24;

/** Some of a run's events. Those from `from` up to `to` are timed. */
export interface Excerpt {
  readonly events: ControlEvent[];
  from: number;
  to: number;
  /** How many times its time counts. */
  readonly weight: number;
}

/**
 * Picks stretches at even steps of the time in motion, each to stand for its step. `reachedS` holds
 * that time at the start of every stretch, and at the end of the last.
 */
export function pickExcerpts(run: DryRun, reachedS: readonly number[]): Excerpt[] {
  const stepS = reachedS[reachedS.length - 1] / PICKS;
  const picksBefore = (stretch: number): number => Math.round(reachedS[stretch] / stepS);
  const picked = new Map<number, Excerpt>();
  for (let stretch = 0; stretch < reachedS.length - 1; stretch++) {
    const picks = picksBefore(stretch + 1) - picksBefore(stretch);
    const weight = (picks * stepS) / (reachedS[stretch + 1] - reachedS[stretch]);
    if (picks > 0) picked.set(stretch, { events: [], from: 0, to: 0, weight });
  }

  const modal = new Map<ControlEvent['kind'], ControlEvent>();
  let angles = HOME_ANGLES;
  let place = 0;
  run.play((event) => {
    const first = Math.floor((place - LEAD_EVENTS) / STRETCH_EVENTS);
    for (let stretch = first; stretch * STRETCH_EVENTS <= place + LEAD_EVENTS; stretch++) {
      const excerpt = picked.get(stretch);
      if (!excerpt) continue;
      const { events } = excerpt;
      if (events.length === 0) {
        events.push(
          { kind: 'jump', origin: event.origin, to: [0, 0, 0], angles },
          ...modal.values(),
        );
      }
      if (place === stretch * STRETCH_EVENTS) excerpt.from = events.length;
      events.push(event);
      if (place < (stretch + 1) * STRETCH_EVENTS) excerpt.to = events.length;
    }
    if (event.kind === 'tool-change' || event.kind === 'cornering') modal.set(event.kind, event);
    else if (event.kind === 'rotary') angles = event.toAngles;
    else if (event.kind === 'jump') angles = event.angles ?? angles;
    else if (event.kind === 'stop' && event.reason === 'end') angles = HOME_ANGLES;
    place++;
  });
  return [...picked.values()];
}
