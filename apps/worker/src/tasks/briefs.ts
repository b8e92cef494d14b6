import type { EngineFile, TaskKind, TaskRow, Transaction } from '@proveout/platform';
import { calibrationBrief } from './calibration/brief';
import { comparisonBrief } from './machine-comparison/brief';

/** All that the engine's process, which reaches no store, needs for a task. */
export interface Brief<Input = unknown> {
  input: Input;
  files: EngineFile[];
}

/** Read in the worker, each time that a task starts. */
export const TASK_BRIEFS: Record<TaskKind, (tx: Transaction, task: TaskRow) => Promise<Brief>> = {
  calibration: calibrationBrief,
  'machine-comparison': comparisonBrief,
};
