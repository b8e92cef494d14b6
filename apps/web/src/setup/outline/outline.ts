import { type SetupTool, isSameTool } from '@proveout/contracts';
import { readToolList } from '@proveout/klartext';
import type { Blank } from '@proveout/moves';
import { type JobOutline, outlineJob, toolsInTable } from '@proveout/verify';
import { asSent } from '../flaws';
import type { KnownTool } from '../tool/tool-rows';
import { fileSetOf } from './file-set';

export interface OutlineRequest {
  files: ReadonlyMap<string, Blob>;
  mains: readonly string[];
  /** The path of the control's table among the files. */
  toolTable?: string;
  libraryTools?: SetupTool[];
}

/** What is known before a setup is given. */
export interface Outline {
  /** Of the first program. */
  blank?: Blank;
  tools: KnownTool[];
}

const bytesOf = async (file = new Blob()): Promise<Uint8Array> =>
  new Uint8Array(await file.arrayBuffer());

export async function outlinePrograms(request: OutlineRequest): Promise<Outline> {
  const { files, mains, toolTable, libraryTools } = request;
  const set = fileSetOf(files);
  const outlines: JobOutline[] = [];
  for (const start of mains) {
    const bytes = new Map<string, Uint8Array>();
    for (const path of await set.neededBy(start, toolTable))
      bytes.set(path, await bytesOf(files.get(path)));
    const needed = {
      names: () => [...bytes.keys()],
      read: (path: string) => bytes.get(path) as Uint8Array,
    };
    const isPallet = /\.p$/i.test(start);
    for (const main of isPallet ? await set.calledBy(start) : [start]) {
      outlines.push(outlineJob({ main, files: needed, toolTable, setup: { tools: libraryTools } }));
    }
  }
  const tools: KnownTool[] = [];
  for (const called of outlines.flatMap((outline) => outline.tools)) {
    const isEmptySpindle = called.number === 0 && !called.geometry;
    const earlier = tools.findIndex(({ tool }) => isSameTool(tool, called));
    if (earlier < 0 && !isEmptySpindle) tools.push(asKnown(called));
    // In a batch, one program's TOOL DEF does not help the next.
    else if (earlier >= 0 && !called.geometry) tools[earlier] = asKnown(called);
  }
  return { blank: outlines.at(0)?.blank, tools };
}

export async function outlineTable(name: string, file: Blob): Promise<KnownTool[]> {
  const tools = toolsInTable(readToolList(name, await bytesOf(file))).map(asKnown);
  return tools.map(({ tool }) => ({ tool, sources: [name] }));
}

function asKnown({ number, name, geometry, sources }: JobOutline['tools'][number]): KnownTool {
  // The only setup that an outline is given is the library's.
  const named = Object.values(sources).map((source) => (source === 'setup' ? 'library' : source));
  return { tool: asSent({ number, name, ...geometry }), sources: [...new Set(named)] };
}
