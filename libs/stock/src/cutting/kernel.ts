import { KERNEL_BASE64, KERNEL_PAGES } from '../generated/kernel-binary';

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
  setCone(
    bottom: number,
    knee: number,
    top: number,
    bottomRadius: number,
    kneeRadius: number,
  ): void;
  setTorus(
    bottom: number,
    knee: number,
    top: number,
    centre: number,
    ring: number,
    tube: number,
  ): void;
  setShrink(everywhereMm: number, sidewaysMm: number): void;
  cutBatch(count: number): void;
  firstTouch(count: number): number;

  volumeMm3(): number;
  countEnds(axis: number): number;
  readRow(axis: number, iv: number, firstEnd: number): number;
}

const PAGE_BYTES = 2 ** 16;

let compiled: Promise<WebAssembly.Module> | undefined;

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Each kernel has a memory of its own, which holds one stock and goes with it. */
export async function startKernel(limitBytes: number, outOfMemory: () => never): Promise<Kernel> {
  compiled ??= WebAssembly.compile(decode(KERNEL_BASE64));
  const maximum = Math.floor(limitBytes / PAGE_BYTES);
  if (maximum < KERNEL_PAGES) outOfMemory();
  const memory = new WebAssembly.Memory({ initial: KERNEL_PAGES, maximum });
  const imports = { env: { memory }, host: { outOfMemory } };
  const instance = await WebAssembly.instantiate(await compiled, imports);
  return instance.exports as unknown as Kernel;
}
