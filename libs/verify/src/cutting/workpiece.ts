import { LIMITS } from '@proveout/contracts';
import type { RotaryPath } from '@proveout/machine';
import { distance, lerp, volumeOfMesh, type Box, type Vec3 } from '@proveout/geometry';
import {
  boundsOfBlank,
  chordEnds,
  type Angles,
  type Blank,
  type Motion,
  type RotaryMove,
  type ToolAssembly,
} from '@proveout/moves';
import {
  CONTACT_ALLOWANCE_MM,
  markNear,
  Stock,
  Sweeps,
  type Contact,
  type Crew,
  type PosedSolid,
  type StockMesh,
  type StockRays,
  type Tally,
} from '@proveout/stock';
import type { ContactCheck } from '../checks/check';
import { FaceOrigins, type FaceOrigin } from './face-origins';
import type { Gauge } from './gauges/gauge';
import { RotarySteps } from './rotary-steps';
import { WatchedCut, type Hit } from './watched-cut';

/** Less is rounding, and keeps apart vertices that would otherwise fall together. */
const OVERSHOOT_MM = 0.002;

export const CHORD_TOLERANCE_MM = 0.002;

const SWEEPS_IN_A_BATCH = 16_384;

export interface MountedTool {
  readonly assembly: ToolAssembly;
  /** From the tip to the spindle, until a rotary move turns it. */
  readonly axis: Vec3;
  /** Names the tool on the mesh's faces. */
  readonly mark: number;
  /** They measure the holder's room along the moves. */
  readonly gauges?: readonly Gauge[];
  directionAt(angles: Angles): Vec3;
  pathOf(move: RotaryMove): RotaryPath;
}

/** All that a run may ask of the stock. A run on a second machine may be answered from memory. */
export type Cuttable = Pick<
  Workpiece,
  'bounds' | 'resolutionMm' | 'cut' | 'contactOf' | 'touch' | 'mesh' | 'estimateRemovedMm3'
>;

/** The stock, as moves cut it and checks watch it. */
export class Workpiece {
  readonly bounds: Box;
  readonly initialMm3: number;
  /** Says which block a ray end's mark stands for. */
  readonly faceOrigins = new FaceOrigins();
  private readonly sweeps = new Sweeps(SWEEPS_IN_A_BATCH);
  /** The blank as its mesh has it, so that no cut leaves no difference. */
  private readonly meshedBlankMm3: number;
  private meshed?: StockMesh;

  static async create(blank: Blank, resolutionMm: number, crew?: Crew): Promise<Workpiece> {
    const stock = await Stock.create(blank, resolutionMm, { crew, limitBytes: LIMITS.stockBytes });
    return new Workpiece(blank, resolutionMm, stock);
  }

  private constructor(
    blank: Blank,
    readonly resolutionMm: number,
    private readonly stock: Stock,
  ) {
    this.bounds = boundsOfBlank(blank);
    const exactMm3 = stock.exactBlankMm3;
    this.meshedBlankMm3 =
      (blank.kind === 'box' ? exactMm3 : undefined) ?? volumeOfMesh(this.mesh());
    this.initialMm3 = exactMm3 ?? this.meshedBlankMm3;
  }

  /** Cuts along the moves. While a hit is yielded, the stock is as that touch finds it. */
  *cut(
    moves: readonly Motion[],
    tool: MountedTool,
    checks: readonly ContactCheck[],
  ): Generator<Hit> {
    const { sweeps } = this;
    const cut = new WatchedCut(this.stock, sweeps, tool, checks, () => (this.meshed = undefined));
    const turns = moves.some(({ kind }) => kind === 'rotary');
    let steps: RotarySteps | undefined;
    let direction = tool.axis;
    for (const move of moves) {
      const mark = this.faceOrigins.markOf(move.origin, tool.mark);
      if (move.kind === 'rotary') {
        steps ??= new RotarySteps(tool, this.bounds);
        const start = { tip: move.from, direction };
        direction = tool.directionAt(move.toAngles);
        for (const [from, to] of steps.of(move, start, { tip: move.to, direction })) {
          if (sweeps.count === SWEEPS_IN_A_BATCH) yield* cut.run();
          cut.moveOfSweep[sweeps.count] = move;
          sweeps.addBetween(from, to, mark);
        }
        continue;
      }
      let from = move.from;
      for (const to of move.kind === 'line' ? [move.to] : chordEnds(move, CHORD_TOLERANCE_MM)) {
        if (sweeps.count === SWEEPS_IN_A_BATCH) yield* cut.run();
        cut.moveOfSweep[sweeps.count] = move;
        if (turns) sweeps.addBetween({ tip: from, direction }, { tip: to, direction }, mark);
        else sweeps.add(from, to, mark);
        from = to;
      }
    }
    yield* cut.run();
  }

  /** Cuts along the moves with nothing watching, and says what they took. */
  measureCut(moves: readonly Motion[], tool: MountedTool): Tally {
    return this.stock.tally(() => this.cut(moves, tool, []).next());
  }

  /** Where a solid first overlaps the stock, on a straight way that cuts nothing. */
  contactOf(solid: PosedSolid, from: Vec3, to: Vec3): Contact | undefined {
    const way = new Sweeps(1);
    way.add(from, to, 0);
    return this.stock.firstContact(solid, way);
  }

  /** Where the tip is when the cutter first touches on such a way. */
  touch({ assembly, axis }: MountedTool, from: Vec3, to: Vec3): Vec3 | undefined {
    const contact = this.contactOf({ solid: assembly.cutter, axis }, from, to);
    if (!contact) return undefined;
    // Contact shows once the tool is in by the allowance; the touch came that much sooner.
    const reachedMm = Math.max(0, distance(from, contact.tip) - CONTACT_ALLOWANCE_MM);
    return reachedMm > 0 ? lerp(from, to, reachedMm / distance(from, to)) : from;
  }

  /** Its faces carry their tool's mark. */
  mesh(): StockMesh {
    if (!this.meshed) {
      this.meshed = this.stock.mesh((marks) => this.faceOrigins.reduceToTools(marks));
      confine(this.meshed.positions, this.bounds);
    }
    return this.meshed;
  }

  /** A copy. `faceOrigins` says what its marks stand for. */
  rays(): StockRays {
    return this.stock.rays();
  }

  /** The block that cut the surface at a point. Nothing on a face of the blank, or off the surface. */
  originAt(point: Vec3): FaceOrigin | undefined {
    const mark = markNear(this.stock.rays(), point);
    return mark === undefined ? undefined : this.faceOrigins.originOf(mark);
  }

  /** Cheap, and good to a fraction of a percent. */
  estimateRemovedMm3(): number {
    return this.stock.removedMm3();
  }

  measureRemovedMm3(): number {
    return Math.max(0, this.meshedBlankMm3 - volumeOfMesh(this.mesh()));
  }
}

/** The mesher may overshoot at a sharp tip, which would shift a datum taken from the mesh's box. */
function confine(positions: Float32Array, { min, max }: Box): void {
  for (let at = 0; at < positions.length; at++) {
    const withinMm = Math.min(max[at % 3], Math.max(min[at % 3], positions[at]));
    if (Math.abs(withinMm - positions[at]) > OVERSHOOT_MM) positions[at] = withinMm;
  }
}
