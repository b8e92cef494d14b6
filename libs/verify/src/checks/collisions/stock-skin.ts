import { solidOfMesh, type Course, type Mesh, type Solid } from '@proveout/geometry';
import type { Cuttable } from '../../cutting/workpiece';

/** A course, and what a query found on it. */
export interface Found<Result> {
  readonly course: Course;
  readonly result: Result;
}

/** The stock as an obstacle. It only shrinks, so what clears an old mesh clears the stock. */
export class StockSkin {
  private mesh?: Mesh;
  /** Absent until the first meshing, and once nothing is left. */
  private solid?: Solid;

  /**
   * Asks the box of the blank, then the last mesh, and only then has the stock meshed again.
   * With no `stockNow`, the last mesh has the last word.
   */
  ask<Result>(
    course: Course,
    query: (course: Course) => Result | undefined,
    stockNow?: () => Cuttable | undefined,
  ): Found<Result> | undefined {
    const against = (obstacle: Solid | undefined): Found<Result> | undefined => {
      const result = obstacle && query({ ...course, obstacle });
      return obstacle && result ? { course: { ...course, obstacle }, result } : undefined;
    };
    const bound = against(this.mesh ? this.solid : course.obstacle);
    const mesh = bound && stockNow?.()?.mesh();
    if (!mesh || mesh === this.mesh) return bound;
    this.mesh = mesh;
    this.solid = mesh.triangles.length > 0 ? solidOfMesh(mesh) : undefined;
    return against(this.solid);
  }
}
