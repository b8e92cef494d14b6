import { z } from 'zod';
import {
  type MachineProfile,
  machineProfileSchema,
  parseOrRefuse,
  Refusal,
  type Setup,
  setupSchema,
} from '@proveout/contracts';
import type { VerifyRequest } from '@proveout/verify';
import { requestOf } from '../../cli/src/verify/job-flags';

/** As the flags of `proveout verify`. */
export interface FolderOptions {
  /** The path of a setup in JSON. */
  readonly setup?: string;
  /** The path of a machine profile in JSON, or a built-in's name. */
  readonly machine?: string;
  /** The path of a TOOL.T or a CSV list. By default a TOOL.T beside the main program. */
  readonly tools?: string;
}

export interface MemoryOptions {
  readonly setup?: Setup;
  /** A profile, or a built-in's name. */
  readonly machine?: MachineProfile | string;
  /** The name of the tool table among the files. By default a TOOL.T beside the main program. */
  readonly tools?: string;
}

const name = z.string().min(1);
const folderOptionsSchema = z.strictObject({ setup: name, machine: name, tools: name }).partial();
const memoryOptionsSchema = z
  .strictObject({ setup: setupSchema, machine: z.unknown(), tools: name })
  .partial();
const filesSchema = z.record(
  name,
  z.union([z.string(), z.instanceof(Uint8Array)], 'Give a string or a Uint8Array'),
);

/** A program or a pallet table, with its files, its setup and its machine. */
export class Job {
  /** @internal */
  static requestOf = (job: Job): VerifyRequest => job.#request;

  readonly #request: VerifyRequest;

  private constructor(request: VerifyRequest) {
    this.#request = request;
  }

  /** Called programs and tables are found in the main program's folder tree, and only there. */
  static fromFolder(mainPath: string, options: FolderOptions = {}): Job {
    const path = parseOrRefuse(name, mainPath, "The main program's path");
    return new Job(requestOf(path, parseOrRefuse(folderOptionsSchema, options, 'An option')));
  }

  /** `files` go by relative names with forward slashes, and `main` is one of those names. */
  static fromMemory(
    main: string,
    files: Readonly<Record<string, string | Uint8Array>>,
    options: MemoryOptions = {},
  ): Job {
    const contents = new Map(Object.entries(parseOrRefuse(filesSchema, files, 'A file')));
    const { setup, machine, tools } = parseOrRefuse(memoryOptionsSchema, options, 'An option');
    const names = [...contents.keys()];
    const read = (name: string): Uint8Array => {
      const content = contents.get(name);
      if (content === undefined) throw new Refusal(`${name} is not among the job's files.`);
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    };
    return new Job({
      main: parseOrRefuse(name, main, "The main program's name"),
      files: { names: () => names, read },
      setup,
      machine:
        machine === undefined || typeof machine === 'string'
          ? machine
          : parseOrRefuse(machineProfileSchema, machine, 'The machine profile'),
      toolTable: tools,
    });
  }
}
