import type { TaskKind } from '@proveout/platform';
import { fitMachine } from './calibration/work';
import { compareOnMachines } from './machine-comparison/work';

/** Takes the input of its kind's brief, and gives the task's result. A `Refusal` fails the task. */
type Work = (input: never, folder: string, onProgress: (share: number) => void) => Promise<object>;

/** Done in the engine's process, under a job's limits. */
export const TASK_WORK: Record<TaskKind, Work> = {
  calibration: fitMachine,
  'machine-comparison': compareOnMachines,
};
