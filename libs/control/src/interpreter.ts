import type { Block, MFunction, Program, Remark } from '@proveout/klartext';
import type { ControlEvent } from '@proveout/moves';
import { handlerOf } from './blocks';
import { findingOfInvalid } from './blocks/unread';
import { callCycle } from './cycles/call';
import { keepsMFunctions } from './cycles/define';
import { isFollowedByCall } from './cycles/modal-call';
import type { Doubt } from './doubts';
import type { Fault } from './fault';
import { budgetFault } from './flow/foresight';
import { faultsOfLabels } from './flow/label-faults';
import type { ControlJob } from './job';
import { mFunctionNumbered } from './m-functions';
import { placeAtStart } from './motion/retract';
import { Run } from './run';
import type { Action, Steps } from './steps';
import { replaceWornTool } from './tools/replacement';

const REMARK_CODES: Record<Remark['severity'], Fault['code']> = {
  error: 'syntax',
  warning: 'control-may-refuse',
  info: 'file-remark',
};

/**
 * Does what the control would do with a job. A fault in the program is an event.
 *
 * @throws Refusal if a table holds something else where a number is needed.
 */
export function* runProgram(job: ControlJob): Generator<ControlEvent> {
  const run = new Run(job, runBlocks);
  placeAtStart(run);
  // The loop of `runBlocks`, written out so that each event passes one generator and not two.
  const { cursor, outbox } = run;
  for (let block = cursor.next(); block; block = cursor.next()) {
    const steps = runBlock(block, run, 0);
    if (steps) yield* steps;
    for (let event = outbox.take(); event; event = outbox.take()) yield event;
  }
  run.path.endContour(run.cursor.halt ? 'halted' : 'programmed');
  reportHalt(run);
  run.emit({ kind: 'stop', origin: run.origin, reason: 'end' });
  yield* run.drain();
  for (const program of run.cursor.programs) yield* faultsOfText(run, program);
}

function reportHalt(run: Run): void {
  const { halt } = run.cursor;
  if (!halt) return;
  const message = `The run was stopped before block ${halt.origin.block}, as asked. The rest was not simulated.`;
  const fault: Fault =
    halt.reason === 'budget' ? budgetFault() : { code: 'stopped-early', message };
  run.emit({ kind: 'finding', origin: halt.origin, ...fault });
}

/** Runs blocks until the program ends, or returns to less than a depth of calls. */
export function* runBlocks(run: Run, depth: number): Steps {
  const { cursor, outbox } = run;
  for (let block = cursor.next(depth); block; block = cursor.next(depth)) {
    const steps = runBlock(block, run, depth);
    if (steps) yield* steps;
    for (let event = outbox.take(); event; event = outbox.take()) yield event;
  }
}

/** A plain block is done on return, and pays for no generator of its own. */
function runBlock(block: Block, run: Run, depth: number): Steps | undefined {
  run.begin(block);
  // Not inside a cycle that runs blocks of its own.
  if (run.tools.isChangeDue && depth === 0) replaceWornTool(block, run);
  if (block.doubt) {
    run.report({ code: 'control-may-refuse', message: block.doubt, cause: block.doubt });
  }
  const { mFunctions } = block as { mFunctions?: readonly MFunction[] };
  return mFunctions?.length && !run.isReadingContour && !keepsMFunctions(block)
    ? runWithMFunctions(block, mFunctions, run)
    : start(block, run);
}

function* runWithMFunctions(block: Block, mFunctions: readonly MFunction[], run: Run): Steps {
  for (const when of ['start', 'end']) {
    if (when === 'end') yield* start(block, run) ?? [];
    for (const written of mFunctions) {
      const definition = mFunctionNumbered(written.number);
      if (definition.when !== when) continue;
      const { since, effect, sets = [], implies = [] } = definition;
      if (since) run.needs(since, `M${written.number}`);
      yield* attempt(effect, written, run, sets) ?? [];
      for (const number of implies) {
        yield* (
          attempt(mFunctionNumbered(number).effect, { number, arguments: {} }, run, sets) ?? []
        );
      }
    }
  }
  const end = mFunctions.find(({ number }) => number === 2 || number === 30);
  if (end && run.cursor.hasEnded && run.cursor.isInCalledProgram) {
    const message = `M${end.number} in a called program ends the whole run, so the rest of its caller never runs. Remove it, or jump to the end instead.`;
    run.report({ code: 'call-never-returns', message });
  }
}

function start(block: Block, run: Run): Steps | undefined {
  const handler = handlerOf(block);
  const steps = attempt(run.unroll ? runUnrolled : handler.run, block, run, handler.sets);
  return isFollowedByCall(block, run) ? thenCallCycle(steps, run) : steps;
}

const runUnrolled: Action<Block> = (block, run) =>
  handlerOf(block).run(run.unroll?.(block) ?? block, run);

function* thenCallCycle(move: Steps | undefined, run: Run): Steps {
  yield* move ?? [];
  yield* guarded(callCycle(run), run, ['position']);
}

/** Starts an action. If it fails, now or in its steps, the state that it `sets` becomes unknown. */
function attempt<Subject>(
  action: Action<Subject>,
  subject: Subject,
  run: Run,
  sets: readonly Doubt[],
): Steps | undefined {
  try {
    const steps = action(subject, run);
    return typeof steps === 'object' ? guarded(steps, run, sets) : undefined;
  } catch (error) {
    run.abandon(error, sets);
    return undefined;
  }
}

function* guarded(steps: Steps, run: Run, sets: readonly Doubt[]): Steps {
  try {
    yield* steps;
  } catch (error) {
    run.abandon(error, sets);
  }
}

/** The control checks a whole file as it loads it, whichever blocks then run. */
function* faultsOfText(run: Run, program: Program): Steps {
  const file = program.fileName;
  for (const block of run.cursor.neverReached(program)) {
    if (block.kind === 'invalid') yield findingOfInvalid(block, file);
  }
  yield* faultsOfLabels(program, run);
  for (const { kind, severity, message, line, block } of program.remarks) {
    const origin = { file, line, block };
    yield { kind: 'finding', origin, code: REMARK_CODES[severity], message, cause: file + kind };
  }
}
