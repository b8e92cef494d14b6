import type { MachineProfile, Removal, Report, Setup } from '@proveout/contracts';
import type { Vec3 } from '@proveout/geometry';
import type { Threads } from '@proveout/stock';

/** Where a probe's tip stands when it meets the stock. */
export type Touch = Vec3 | 'no-contact' | 'unknown';

/** The files of one job. Nothing else can be reached from a program or a setup. */
export interface JobFiles {
  /** Relative, with forward slashes. */
  names(): readonly string[];
  read(name: string): Uint8Array;
  /** In hex. By default from Web Crypto, which first copies the whole file. */
  sha256?(bytes: Uint8Array): string;
}

export interface VerifyRequest {
  /** The name of the main program among the files. */
  readonly main: string;
  readonly files: JobFiles;
  readonly setup?: Setup;
  /** A profile or a built-in's name. By default a generic machine with the axes that are used. */
  readonly machine?: MachineProfile | string;
  /** The name of the tool table among the files. By default a TOOL.T beside the main program. */
  readonly toolTable?: string;
  /** By default picked from the blank and the smallest tool. */
  readonly resolutionMm?: number;
  /** Whether to draw pictures; true by default. */
  readonly frames?: boolean;
  /** Whether to write the stock as a compact glTF too. */
  readonly glb?: boolean;
  /** Whether to measure removal rates and time in the air, which takes a second cut. */
  readonly removal?: boolean;
  /** Stops before this block of the main program. */
  readonly stopAtBlock?: number;
  /** For a large job to cut with. The results are the same without them. */
  readonly threads?: Threads;
  /** Told, in order, what each probing move has found. */
  readonly onTouch?: (touch: Touch) => void;
  /** Called now and then with a share that rises from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface Artifact {
  /** A relative path, such as `stock.stl`. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Of a large one: the same bytes without holding them all. Each piece is overwritten by the next. */
  readonly pieces?: () => Iterable<Uint8Array>;
}

export interface Verification {
  readonly report: Report;
  readonly artifacts: Artifact[];
  /** The `toolKeys` of the tools that the result depends on, be they known or lacking. */
  readonly toolsAsked: string[];
  /** What removal.json holds, if that was asked for and there is one stock to measure. */
  readonly removal?: Removal;
}
