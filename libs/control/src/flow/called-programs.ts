import type { Block, Operand, Program } from '@proveout/klartext';
import type { ControlHost } from '../job';

const PROGRAM_CALL_CYCLE = 12;

function pathIn(block: Block): Operand | undefined {
  if (block.kind === 'call-program') return block.path;
  if (block.kind === 'select') return block.subject === 'PGM' ? block.name : undefined;
  const isCycle = block.kind === 'cycle-def' && block.cycle === PROGRAM_CALL_CYCLE;
  return isCycle && block.part === 1 ? block.values[0]?.value : undefined;
}

function* pathsIn(program: Program): Generator<Operand> {
  for (const keyword of ['CALL', 'CYCL', 'SEL'] as const) {
    for (const index of program.indexesOf(keyword)) {
      const path = pathIn(program.block(index));
      if (path !== undefined) yield path;
    }
  }
}

/** Once a run has passed this line of its main program, no BLK FORM can follow. It may be infinite. */
export function lastLineForBlank(main: Program): number {
  if (!pathsIn(main).next().done) return Infinity;
  const last = Array.from(main.indexesOf('BLK')).at(-1);
  if (last === undefined) return 0;
  return Array.from(main.indexesOf('LBL')).length > 0 ? Infinity : main.block(last).line;
}

/** A program, and all that it can reach by paths that are written out. */
export function withCalledPrograms(main: Program, host: ControlHost): Program[] {
  const found = new Map([[main.fileName, main]]);
  for (const program of found.values()) {
    for (const path of pathsIn(program)) {
      if (typeof path !== 'object' || path.kind !== 'text') continue;
      const called = host.openProgram(path.text, program);
      if (called && !found.has(called.fileName)) found.set(called.fileName, called);
    }
  }
  return [...found.values()];
}
