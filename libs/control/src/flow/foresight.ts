import { LIMITS } from '@proveout/contracts';
import type { Block, BlockKind } from '@proveout/klartext';
import { handlerOf } from '../blocks';
import type { Cursor } from '../cursor';
import { ControlError, UnknownState, type Fault } from '../fault';
import type { Run } from '../run';
import type { Steps } from '../steps';

/** The blocks that steer a program. Any that is in neither set leaves its course alone. */
const REHEARSED = new Set<BlockKind>([
  'assign',
  'circle-data',
  'label',
  'call-label',
  'jump',
  'call-program',
  'select',
  'end-program',
]);

/** The blocks that may steer it by what only a full run knows. */
const UNFORESEEABLE = new Set<BlockKind>([
  'system-read',
  'table-read',
  'touch-probe',
  'error',
  'invalid',
  'unmodelled',
]);

export const budgetFault = (): Fault => ({
  code: 'limit-exceeded',
  message: `The program does not end within ${LIMITS.repeatedBlocks / 1e6} million repeated blocks. Check that this loop can reach its condition.`,
});

/**
 * Follows the running program on from a block's index, on a copy and without moving, as far as its
 * course can be told. So a loop that runs away is found before its moves are cut.
 */
export function foresee(run: Run, index: number): Cursor {
  const rehearsal = run.rehearsal(rehearse);
  const { cursor } = rehearsal;
  cursor.jumpTo(index);
  const depth = cursor.frames.findLastIndex(({ kind }) => kind === 'program');
  try {
    for (const event of rehearse(rehearsal, depth)) {
      if (event.kind === 'finding' && event.code !== 'not-on-control') break;
    }
  } catch (error) {
    // The run itself will report it when it gets there.
    if (!(error instanceof ControlError || error instanceof UnknownState)) throw error;
  }
  return cursor;
}

function* rehearse(run: Run, depth: number): Steps {
  const { cursor, outbox, parameters } = run;
  for (let block = cursor.next(depth); block; block = cursor.next(depth)) {
    if (REHEARSED.has(block.kind)) {
      const steps = handlerOf(block).run(block, run);
      if (steps) yield* steps;
      for (let event = outbox.take(); event; event = outbox.take()) yield event;
    } else if (UNFORESEEABLE.has(block.kind) || endsRun(block)) cursor.end();
    else if (block.kind === 'tool-call') parameters.forgetAssigned();
    else if (block.kind === 'cycle-def') {
      for (const { parameter, value } of block.parameters) {
        if (typeof value !== 'string') parameters.set(parameter, run.number(value));
      }
    }
  }
}

const endsRun = (block: Block): boolean =>
  'mFunctions' in block && block.mFunctions.some(({ number }) => number === 2 || number === 30);
