// Runs the engine off the page's thread. One worker holds one job.
import { expose, transfer } from 'comlink';
import { Refusal, type JobInputs } from '@proveout/contracts';
import { record } from '@proveout/verify';
import type { Grain, Moment, Recording, StockReplay } from '@proveout/verify';
import type { Point } from './types';

let stock: StockReplay | undefined;

const engine = {
  async load(
    { files: listed, ...job }: JobInputs,
    contents: ReadonlyMap<string, Uint8Array>,
    onProgress: (share: number) => void,
  ): Promise<Recording> {
    const names = listed.map(({ name }) => name);
    const read = (name: string): Uint8Array => {
      const bytes = contents.get(name);
      if (!bytes) throw new Refusal(`${name} was not among the files that the job used.`);
      return bytes;
    };
    const run = await record({ ...job, files: { names: () => names, read }, onProgress });
    stock = run.stock;
    return run.recording;
  },

  async stockAt(moment: Moment, grain: Grain) {
    // The workpiece keeps its mesh for the next request, so the page is given a copy.
    const copy = structuredClone(await stock?.stockAt(moment, grain));
    if (!copy) return undefined;
    return transfer(copy, [copy.positions.buffer, copy.triangles.buffer, copy.groups.buffer]);
  },

  blockAt: async (point: Point, moment: Moment) => stock?.blockAt(point, moment),

  interrupt: async () => stock?.interrupt(),
};

export type Engine = typeof engine;

expose(engine);
