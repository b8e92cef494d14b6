export { PATH, STEP } from '@proveout/verify';
export type { FaceCut, Moment, Mount, Recording, ToolPath } from '@proveout/verify';
export type { ReplayPose, ReplayStock, Steps } from '@proveout/verify';
export type { Player, Playhead, Point, Replay } from './types';
export { usePlayhead } from './use-playhead';
export { useReplay } from './use-replay';
