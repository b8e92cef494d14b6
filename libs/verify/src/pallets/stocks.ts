import type { PalletLine } from '@proveout/control';
import type { Box, Vec3 } from '@proveout/geometry';
import type { Blank } from '@proveout/moves';
import type { StockMesh } from '@proveout/stock';
import type { Material, MaterialSource } from '../inputs/material';
import { measureStock, type StockMeasures } from '../report/compose';
import type { Fault } from '../report/finding-log';
import type { LineJob } from './prepare-pallet';

/** One workpiece, and the lines that machine it. */
export interface Part extends Material {
  readonly blank?: Blank;
  readonly lines: PalletLine[];
  /** The first fault that left a cut out, after which the stock is not certain. */
  skippedCut?: Fault;
}

export interface FinishedPart extends StockMeasures {
  readonly lines: readonly PalletLine[];
  readonly datum?: Vec3;
  readonly bounds: Box;
  readonly mesh: StockMesh;
}

/** The workpieces of a pallet table. Each is kept as voxels only while a line may come back to it. */
export class PalletStocks {
  readonly finished: FinishedPart[] = [];
  private clamped: Part[] = [];

  constructor(private readonly source: MaterialSource) {}

  /**
   * Another program at the same place and with the same blank is a further operation on the same
   * workpiece. The same program again, or one that takes turns with it, has a new one.
   */
  async partFor(line: PalletLine, job: LineJob, group: readonly PalletLine[]): Promise<Part> {
    const { blank, survey } = job;
    const last = this.clamped.findLast(({ lines }) => lines[0].place === line.place);
    const isFurtherOperation =
      last?.workpiece &&
      (!blank || JSON.stringify(blank) === JSON.stringify(last.blank)) &&
      !last.lines.some((other) => other.program === line.program || group.includes(other));
    if (isFurtherOperation) {
      last.lines.push(line);
      return last;
    }
    const part = {
      blank,
      lines: [line],
      ...(await this.source(blank, survey.smallestToolRadiusMm)),
    };
    this.clamped.push(part);
    return part;
  }

  /** Measures and meshes the workpieces that none of the lines to come can reach. */
  unclamp(linesToCome: readonly PalletLine[]): void {
    const places = new Set(linesToCome.map(({ place }) => place));
    const lastAt = new Map(this.clamped.map((part) => [part.lines[0].place, part]));
    const stays = (part: Part): boolean =>
      places.has(part.lines[0].place) && lastAt.get(part.lines[0].place) === part;
    for (const { workpiece, lines } of this.clamped.filter((part) => !stays(part))) {
      if (!workpiece) continue;
      const shape = { bounds: workpiece.bounds, mesh: workpiece.mesh() };
      this.finished.push({ lines, datum: lines[0].datum, ...shape, ...measureStock(workpiece) });
    }
    this.clamped = this.clamped.filter(stays);
  }
}
