import type { Job, Verdict } from '@proveout/contracts';
import type { EngineJob, TaskKind } from '@proveout/platform';

/** What the worker asks of its child. Files pass through the folder, each named by its SHA-256. */
export interface Order extends EngineJob {
  folder: string;
  /** The most threads to cut with; one by default. */
  threadCount?: number;
}

/** Work other than a proof. `input` passes as JSON, and its files through the folder. */
export interface TaskOrder {
  task: TaskKind;
  folder: string;
  input: unknown;
}

export interface StoredFile {
  name: string;
  sha256: string;
  sizeBytes: number;
}

/** What lists and statistics need of a report. */
export interface Digest {
  verdict: Verdict;
  engine: string;
  toolsAsked: string[];
  machiningTimeS: number;
  reason: Job['reason'];
  faultCodes: string[];
}

export interface Failure {
  kind: 'failed';
  reason: string;
  stderr?: string;
}

export type Outcome = ({ kind: 'done'; artifacts: StoredFile[] } & Digest) | Failure;

/** `result` is JSON. */
export type TaskOutcome = { kind: 'done'; result: string } | Failure;

export type OutcomeOf<Given> = Given extends TaskOrder ? TaskOutcome : Outcome;

export type ChildMessage =
  | { kind: 'progress'; share: number }
  | { kind: 'ended'; outcome: Outcome | TaskOutcome; residentMb: number };

export const REPORT_FILE = 'report.json';

export const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** The child ends itself with this signal, which nothing else sends, when it takes too much. */
export const OUT_OF_MEMORY = 'SIGUSR2';
