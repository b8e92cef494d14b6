import type { Finding } from '@proveout/contracts';
import type { Box, Vec3 } from '@proveout/geometry';
import type { Motion } from '@proveout/moves';
import type { Contact, PosedSolid, StockMesh } from '@proveout/stock';
import type { ContactCheck } from '../checks/check';
import type { Gauge } from '../cutting/gauges/gauge';
import type { Hit } from '../cutting/watched-cut';
import type { Cuttable, MountedTool } from '../cutting/workpiece';
import type { CutMemory, MoveNotes } from './cut-memory';
import type { Trail } from './trail';

/** A real workpiece, whose answers are kept for the machines that follow. */
export class RecordedStock implements Cuttable {
  readonly bounds: Box;
  readonly resolutionMm: number;
  private notedMoves = 0;

  constructor(
    private readonly workpiece: Cuttable,
    private readonly trail: Trail,
    private readonly memory: CutMemory,
  ) {
    this.bounds = workpiece.bounds;
    this.resolutionMm = workpiece.resolutionMm;
  }

  *cut(
    moves: readonly Motion[],
    tool: MountedTool,
    checks: readonly ContactCheck[],
  ): Generator<Hit> {
    const { trail, memory } = this;
    const noted = new Map<Motion, MoveNotes>();
    const notesOf = (move: Motion): MoveNotes => {
      const notes = noted.get(move) ?? { touches: [], records: [] };
      noted.set(move, notes);
      return notes;
    };
    const gauges = tool.gauges?.map((gauge, index) =>
      overheard(gauge, (move) =>
        notesOf(move).records.push({ gauge: index, record: gauge.record }),
      ),
    );
    for (const hit of this.workpiece.cut(moves, { ...tool, gauges }, checks)) {
      const { check, ...touch } = hit;
      notesOf(hit.move).touches.push({ check: checks.indexOf(check), touch });
      yield hit;
    }
    this.notedMoves += noted.size;
    for (const move of trail.follow(moves, tool, checks)) {
      const notes = noted.get(move);
      if (!notes) continue;
      // The trail leaves out how high a move starts, but the depth of a touch may not.
      memory.notes.set(trail.keyOf(move.from, move.to), notes);
      memory.notedLengths.add(trail.length);
    }
  }

  contactOf(solid: PosedSolid, from: Vec3, to: Vec3): Contact | undefined {
    const contact = this.workpiece.contactOf(solid, from, to);
    const { trail, memory } = this;
    memory.contacts.set(trail.keyOf(solid, from, to), contact);
    if (!contact)
      memory.contacts.set(trail.keyOf(solid, ...trail.below(solid.axis, from, to)), undefined);
    return contact;
  }

  touch(tool: MountedTool, from: Vec3, to: Vec3): Vec3 | undefined {
    const tip = this.workpiece.touch(tool, from, to);
    this.memory.probings.set(this.trail.keyOf(tool.assembly.cutter, tool.axis, from, to), tip);
    return tip;
  }

  mesh(): StockMesh {
    return this.workpiece.mesh();
  }

  estimateRemovedMm3(): number {
    return this.workpiece.estimateRemovedMm3();
  }

  finish(designFindings: readonly Finding[]): void {
    this.memory.finished.set(this.trail.keyOf(), { notedMoves: this.notedMoves, designFindings });
  }
}

function overheard(gauge: Gauge, onRecord: (move: Motion) => void): Gauge {
  return {
    get solid() {
      return gauge.solid;
    },
    measure(trial) {
      const before = gauge.record;
      gauge.measure(trial);
      if (gauge.record !== before) onRecord(trial.move);
    },
  };
}
