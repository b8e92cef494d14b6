import type { Block, Keyword, Operand, Program } from '@proveout/klartext';
import { withCalledPrograms } from './flow/called-programs';
import type { ControlJob } from './job';
import { calledTools } from './tools/inventory';

const ROTARY_AXES = ['A', 'B', 'C'] as const;

type RotaryAxis = (typeof ROTARY_AXES)[number];

/** What must be known before a run, to choose a machine and a resolution. */
export interface Survey {
  /** Those that blocks position. No machine that is chosen has three, so the search ends at two. */
  readonly rotaryAxes: ReadonlySet<RotaryAxis>;
  /** Whether the working plane or the tool is tilted by angles or vectors. */
  readonly tilts: boolean;
  /** Set where a cycle mills on a cylinder, whose axis a table must turn. */
  readonly turnsWork?: true;
  readonly smallestToolRadiusMm?: number;
}

const WORKING_PLANE_CYCLE = 19;

const CYLINDER_SURFACE_CYCLES = [27, 28];

/** Looks only at the blocks that can matter, in called programs too, and runs none. */
export function surveyProgram(
  job: Pick<ControlJob, 'main' | 'setup' | 'toolTable' | 'host'>,
): Survey {
  const programs = withCalledPrograms(job.main, job.host);
  const radiiMm = new Set([...calledTools(job)].flatMap(({ geometry }) => geometry?.radius ?? []));
  return {
    rotaryAxes: new Set(programs.flatMap((program) => [...rotaryAxesOf(program)])),
    tilts: programs.some(tiltsIn),
    turnsWork: programs.some(millsOnCylinder) || undefined,
    smallestToolRadiusMm: radiiMm.size > 0 ? Math.min(...radiiMm) : undefined,
  };
}

function* blocksOf(program: Program, keyword: Keyword): Generator<Block> {
  for (const index of program.indexesOf(keyword)) yield program.block(index);
}

function rotaryAxesOf(program: Program): Set<RotaryAxis> {
  const axes = new Set<RotaryAxis>();
  for (const index of program.rotaryIndexes()) {
    const block = program.block(index);
    if (!('target' in block) || !('incremental' in block.target)) continue;
    for (const axis of ROTARY_AXES) if (block.target[axis] !== undefined) axes.add(axis);
    if (axes.size >= 2) break;
  }
  for (const block of blocksOf(program, 'PLANE')) {
    if (block.kind !== 'plane' || block.form !== 'AXIAL') continue;
    for (const axis of ROTARY_AXES) if (mayTurn(block.values[axis])) axes.add(axis);
  }
  return axes;
}

const mayTurn = (angle?: Operand): boolean => angle !== undefined && angle !== 0;

function millsOnCylinder(program: Program): boolean {
  for (const block of blocksOf(program, 'CYCL')) {
    if (block.kind === 'cycle-def' && CYLINDER_SURFACE_CYCLES.includes(block.cycle)) return true;
  }
  return false;
}

function tiltsIn(program: Program): boolean {
  for (const keyword of ['PLANE', 'CYCL', 'FUNCTION', 'LN'] as const) {
    for (const block of blocksOf(program, keyword)) if (isTilt(block)) return true;
  }
  return followsNormals(program);
}

/** Under M128 an LN block with no tool direction points the tool along its normal. */
function followsNormals(program: Program): boolean {
  const last = Array.from(program.indexesOf('LN')).at(-1) ?? -1;
  for (let index = 0; index <= last; index++) {
    const block = program.block(index);
    if (block.kind === 'tcpm') return true;
    if ('mFunctions' in block && block.mFunctions.some(({ number }) => number === 128)) return true;
  }
  return false;
}

function isTilt(block: Block): boolean {
  if (block.kind === 'plane') return Object.values(block.values).some(mayTurn);
  if (block.kind === 'tcpm') return block.angles === 'SPAT';
  if (block.kind === 'normal-line') return block.toolDirection !== undefined;
  if (block.kind !== 'cycle-def' || block.cycle !== WORKING_PLANE_CYCLE) return false;
  return block.values.some(({ word, value }) => /^I?[ABC]$/.test(word) && mayTurn(value));
}
