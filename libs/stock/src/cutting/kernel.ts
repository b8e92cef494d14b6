import { bytesOfBase64 } from '../base64';
import { KERNEL_BASE64, KERNEL_PAGES, MEMORY_FLAGS_AT } from '../generated/kernel-binary';

type Constant = { readonly value: number };

/** What libs/stock/kernel exports. The functions are described there. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly BATCH_SWEEPS: Constant;
  readonly sweepPoints: Constant;
  readonly sweepDirections: Constant;
  readonly sweepMarks: Constant;
  readonly touchPoint: Constant;

  layOut(nodesX: number, nodesY: number, nodesZ: number, spacingMm: number): void;
  setBounds(axis: number, lowestMm: number, highestMm: number): void;
  setOrigin(x: number, y: number, z: number): void;

  setEntry(positionMm: number, normalU: number, normalV: number, normalW: number): void;
  setExit(positionMm: number, normalU: number, normalV: number, normalW: number): void;
  fill(axis: number, firstU: number, lastU: number, firstV: number, lastV: number): void;
  finishBlank(): void;

  setToolAxis(x: number, y: number, z: number): void;
  setDirected(directed: boolean): void;
  setHeights(bottomMm: number, kneeMm: number, topMm: number): void;
  setCone(bottomRadiusMm: number, kneeRadiusMm: number): void;
  setTorus(centreMm: number, ringMm: number, tubeMm: number): void;
  setShrink(everywhereMm: number, sidewaysMm: number): void;
  cutBatch(count: number): void;
  finishCutting(): void;
  expectHelpers(withinMs: number): void;
  firstTouch(count: number): number;

  startTally(): void;
  talliedMm3(): number;
  talliedDepthMm(): number;

  volumeMm3(): number;
  countEnds(axis: number): number;
  readRow(axis: number, iv: number, firstEnd: number): number;
}

const PAGE_BYTES = 2 ** 16;

/** In the limits of a module's memory. */
const SHARED_FLAG = 2;

/** What another thread needs to work on the same stock. */
export interface KernelParts {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
}

/** By whether the memory is shared. */
const compiled = new Map<boolean, Promise<WebAssembly.Module>>();

function moduleFor(isShared: boolean): Promise<WebAssembly.Module> {
  let module = compiled.get(isShared);
  if (!module) {
    const binary = bytesOfBase64(KERNEL_BASE64);
    if (isShared) binary[MEMORY_FLAGS_AT] |= SHARED_FLAG;
    compiled.set(isShared, (module = WebAssembly.compile(binary)));
  }
  return module;
}

/**
 * Threads learn late that a memory has grown, so this has its full size from the start. Pages cost
 * nothing until they are used, but a system that promises no more than it has may refuse.
 */
function sharedMemory(pages: number): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function helperLost(): never {
  throw new Error('A thread that was cutting the stock has died. Run the job with one thread.');
}

/** Each kernel has a memory of its own, which holds one stock and goes with it. */
export async function startKernel(
  limitBytes: number,
  wantsHelpers: boolean,
  outOfMemory: () => never,
): Promise<{ kernel: Kernel; shared?: KernelParts }> {
  const maximum = Math.floor(limitBytes / PAGE_BYTES);
  if (maximum < KERNEL_PAGES) outOfMemory();
  const shared = wantsHelpers ? sharedMemory(maximum) : undefined;
  const memory = shared ?? new WebAssembly.Memory({ initial: KERNEL_PAGES, maximum });
  const module = await moduleFor(shared !== undefined);
  const imports = { env: { memory }, host: { outOfMemory, helperLost } };
  const { exports } = await WebAssembly.instantiate(module, imports);
  return { kernel: exports as unknown as Kernel, shared: shared && { module, memory } };
}
