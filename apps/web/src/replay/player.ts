import { Timeline, type Moment, type Recording } from '@proveout/verify';
import { StockFollower, type Cutter } from './stock-follower';
import type { Player, Playhead } from './types';

/** A tab in the background gets no frames. On return the run goes on from where it was. */
const LONGEST_FRAME_MS = 500;

/** Poses the tool on the page's thread, and has the stock follow as fast as it can be cut. */
export function createPlayer(
  recording: Recording,
  cutter: Cutter,
  caveat?: string,
): Player & { close(): void } {
  const timeline = new Timeline(recording);
  const listeners = new Set<() => void>();
  const follower = recording.blankBounds && new StockFollower(cutter, change);
  const at = (moment: Moment): Pick<Playhead, 'moment' | 'pose' | 'isCutting'> => ({
    moment,
    pose: timeline.poseAt(moment),
    isCutting: Boolean(follower),
  });
  let playhead: Playhead = { ...at(timeline.end), isPlaying: false, speed: 1 };
  let frame = 0;
  follower?.settle(timeline.end);

  function change(fields: Partial<Playhead>): void {
    playhead = { ...playhead, ...fields };
    for (const listener of listeners) listener();
  }

  function restAt(moment: Moment): void {
    cancelAnimationFrame(frame);
    change({ ...at(moment), isPlaying: false });
    follower?.settle(moment);
  }

  function playOn(lastMs: number): void {
    frame = requestAnimationFrame(() => {
      const nowMs = performance.now();
      const passedS = Math.min(nowMs - lastMs, LONGEST_FRAME_MS) / 1000;
      const timeS = playhead.pose.timeS + playhead.speed * passedS;
      if (timeS >= recording.totalS) return restAt(timeline.end);
      playOn(nowMs);
      const moment = timeline.momentAt(timeS);
      follower?.chase(moment);
      change(at(moment));
    });
  }

  function pause(): void {
    if (playhead.isPlaying) restAt(playhead.moment);
  }

  return {
    recording,
    caveat,
    now: () => playhead,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    poseAt: (timeS) => timeline.poseAt(timeline.momentAt(timeS)),
    play() {
      if (playhead.isPlaying) return;
      const isOver = playhead.pose.timeS >= recording.totalS;
      playOn(performance.now());
      change({ ...at(isOver ? timeline.start : playhead.moment), isPlaying: true });
    },
    pause,
    setSpeed: (speed) => change({ speed }),
    seek(timeS) {
      const moment = timeline.momentAt(timeS);
      change(at(moment));
      follower?.scrub(moment);
    },
    seekMoment: (moment) => restAt(moment),
    seekFinding: (finding) => restAt(timeline.momentOfFinding(finding)),
    seekLine(file, line) {
      const moment = timeline.momentOfLine(file, line, playhead.moment);
      if (moment) restAt(moment);
      return Boolean(moment);
    },
    stepBlock: (direction) => restAt(timeline.stepBlock(playhead.moment, direction)),
    async blockAt(point) {
      pause();
      return follower?.blockAt(point, playhead.moment);
    },
    close() {
      cancelAnimationFrame(frame);
      follower?.stop();
    },
  };
}
