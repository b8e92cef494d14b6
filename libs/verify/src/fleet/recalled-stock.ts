import type { Box, Vec3 } from '@proveout/geometry';
import type { Motion } from '@proveout/moves';
import type { Contact, PosedSolid } from '@proveout/stock';
import type { ContactCheck } from '../checks/check';
import type { Hit } from '../cutting/watched-cut';
import type { Cuttable, MountedTool } from '../cutting/workpiece';
import type { CutMemory, FinishedCut } from './cut-memory';
import type { Trail } from './trail';

/** The run has asked something that no earlier cut answers. */
export class MustCut extends Error {}

/**
 * Stands in for the stock, and answers from memory. A move with no notes is taken to touch nothing,
 * which holds only if `finish` then finds the whole trail among the real cuts.
 */
export class RecalledStock implements Cuttable {
  private notedMoves = 0;

  constructor(
    readonly bounds: Box,
    readonly resolutionMm: number,
    private readonly trail: Trail,
    private readonly memory: CutMemory,
  ) {}

  *cut(
    moves: readonly Motion[],
    tool: MountedTool,
    checks: readonly ContactCheck[],
  ): Generator<Hit> {
    const { trail, memory } = this;
    for (const move of trail.follow(moves, tool, checks)) {
      if (!memory.notedLengths.has(trail.length)) continue;
      const notes = memory.notes.get(trail.keyOf(move.from, move.to));
      if (!notes) continue;
      this.notedMoves++;
      for (const { gauge, record } of notes.records) {
        if (tool.gauges) tool.gauges[gauge].record = record && { ...record, move, timeS: 0 };
      }
      for (const { check, touch } of notes.touches) yield { ...touch, move, check: checks[check] };
    }
  }

  contactOf(solid: PosedSolid, from: Vec3, to: Vec3): Contact | undefined {
    const { trail, memory } = this;
    if (trail.isClear(solid.axis, from, to)) return undefined;
    const exact = trail.keyOf(solid, from, to);
    if (memory.contacts.has(exact)) return memory.contacts.get(exact);
    // A miss holds however high the way ends. A contact's depth may not.
    if (recall(memory.contacts, trail.keyOf(solid, ...trail.below(solid.axis, from, to))))
      throw new MustCut();
    return undefined;
  }

  touch({ assembly, axis }: MountedTool, from: Vec3, to: Vec3): Vec3 | undefined {
    return recall(this.memory.probings, this.trail.keyOf(assembly.cutter, axis, from, to));
  }

  /** Asked for only once a body of the machine is near the blank's bounds. */
  mesh(): never {
    throw new MustCut();
  }

  /** No row tells of volumes. */
  estimateRemovedMm3(): number {
    return 0;
  }

  finish(): FinishedCut {
    const cut = recall(this.memory.finished, this.trail.keyOf());
    if (cut.notedMoves !== this.notedMoves) throw new MustCut();
    return cut;
  }
}

function recall<Answer>(answers: ReadonlyMap<string, Answer>, key: string): Answer {
  if (!answers.has(key)) throw new MustCut();
  return answers.get(key) as Answer;
}
