import type { Box, Vec3 } from '@proveout/geometry';
import { UNCUT, type Grid } from '@proveout/stock';

/** Spots in neighbouring cubes of this size belong together. */
const CUBE_CELLS = 3;

/** Of spots that are this nearly as deep, the one that was cut first is to blame. */
const AS_DEEP_MM = 0.003;

/** A place where the stock's surface is out of tolerance. */
export interface Spot {
  readonly position: Vec3;
  readonly depthMm: number;
  readonly mark: number;
  readonly areaMm2: number;
}

export interface Region extends Spot {
  readonly bounds: Box;
}

/** Knows its position's own depth, so that a chain of ties cannot lead away from the deepest. */
interface Growing extends Region {
  readonly depthThereMm: number;
}

/** The spots of one group in one cube. */
interface Patch {
  readonly group: number;
  region: Growing;
  isGathered?: true;
}

/** Gathers spots into connected regions, each described by its deepest spot. */
export class Regions {
  private readonly cubes = new Map<number, Patch[]>();
  private readonly strides: Vec3;
  /** From a cube's number to those round it, and to itself. */
  private readonly steps: number[] = [];

  constructor(private readonly grid: Grid) {
    const [across, along] = grid.counts.map((nodes) => Math.ceil(nodes / CUBE_CELLS) + 2);
    this.strides = [1, across, across * along];
    for (let step = 0; step < 27; step++) {
      const [x, y, z] = [1, 3, 9].map((place) => (Math.floor(step / place) % 3) - 1);
      this.steps.push(x + y * across + z * across * along);
    }
  }

  /** Spots of different groups never share a region. */
  add(spot: Spot, group: number): void {
    const cube = this.cubeOf(spot.position);
    const patches = this.cubes.get(cube) ?? [];
    const patch = patches.find((each) => each.group === group);
    const region = regionOf(spot);
    if (patch) patch.region = united(patch.region, region);
    else this.cubes.set(cube, [...patches, { group, region }]);
  }

  reaches(position: Vec3): boolean {
    const cube = this.cubeOf(position);
    return this.steps.some((step) => this.cubes.has(cube + step));
  }

  /** For a point that is less certain than a spot: it may deepen a region, but starts none. */
  deepen(position: Vec3, depthMm: number): void {
    const cube = this.cubeOf(position);
    const patches =
      this.cubes.get(cube) ?? this.steps.flatMap((step) => this.cubes.get(cube + step) ?? []);
    if (patches.length === 0) return;
    const patch = patches.reduce((a, b) => (b.region.depthMm > a.region.depthMm ? b : a));
    if (depthMm <= patch.region.depthMm + AS_DEEP_MM) return;
    const { mark } = patch.region;
    patch.region = united(patch.region, regionOf({ position, depthMm, mark, areaMm2: 0 }));
  }

  /** Deepest first. Call it once. */
  gather(): Region[] {
    const regions: Region[] = [];
    for (const [cube, patches] of this.cubes) {
      for (const patch of patches) if (!patch.isGathered) regions.push(this.flood(cube, patch));
    }
    return regions.sort((a, b) => b.depthMm - a.depthMm);
  }

  private flood(start: number, first: Patch): Region {
    let { region } = first;
    first.isGathered = true;
    const reached = [start];
    for (const cube of reached) {
      for (const step of this.steps) {
        const patch = this.cubes.get(cube + step)?.find(({ group }) => group === first.group);
        if (!patch || patch.isGathered) continue;
        patch.isGathered = true;
        region = united(region, patch.region);
        reached.push(cube + step);
      }
    }
    return region;
  }

  private cubeOf(position: Vec3): number {
    const { origin, spacingMm } = this.grid;
    let cube = 0;
    for (let axis = 0; axis < 3; axis++) {
      const cells = (position[axis] - origin[axis]) / spacingMm;
      cube += (Math.floor(cells / CUBE_CELLS) + 1) * this.strides[axis];
    }
    return cube;
  }
}

function regionOf({ position, depthMm, mark, areaMm2 }: Spot): Growing {
  const bounds = { min: position, max: position };
  return { position, mark, depthThereMm: depthMm, depthMm, areaMm2, bounds };
}

function united(one: Growing, other: Growing): Growing {
  const depthMm = Math.max(one.depthMm, other.depthMm);
  const isAsDeep = depthMm - Math.min(one.depthThereMm, other.depthThereMm) <= AS_DEEP_MM;
  const isOtherToBlame = isAsDeep
    ? other.mark !== UNCUT && (one.mark === UNCUT || other.mark < one.mark)
    : other.depthThereMm > one.depthThereMm;
  const { position, mark, depthThereMm } = isOtherToBlame ? other : one;
  const [a, b] = [one.bounds, other.bounds];
  return {
    position,
    mark,
    depthThereMm,
    depthMm,
    areaMm2: one.areaMm2 + other.areaMm2,
    bounds: { min: eachAxis(Math.min, a.min, b.min), max: eachAxis(Math.max, a.max, b.max) },
  };
}

function eachAxis(pick: (a: number, b: number) => number, a: Vec3, b: Vec3): Vec3 {
  return [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])];
}
