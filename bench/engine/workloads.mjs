// Jobs whose finished shape is known exactly. No size is a multiple of the grid.

/**
 * @typedef {[x: number, y: number, z: number]} Point
 * @typedef {{ tip: Point, rapid?: boolean, axis?: Point }} Step
 * @typedef {object} Workload
 * @property {Point} size The blank lies round X0 Y0, with its top at Z0.
 * @property {{ shape: 'flat' | 'ball', radius: number }} tool
 * @property {() => Generator<Step>} steps
 * @property {(point: Point) => number} toCavity Signed distance from what the job removes.
 * @property {boolean} [tilts]
 * @property {boolean} [isLarge] Runs only when it is named.
 */

/** @param {number} halfX @param {number} halfY @param {number} cornerMm @param {number} depthMm */
const toPocket =
  (halfX, halfY, cornerMm, depthMm) =>
  (/** @type {Point} */ [x, y, z]) => {
    const [u, v] = [Math.abs(x) - halfX, Math.abs(y) - halfY];
    const toWall = Math.hypot(Math.max(u, 0), Math.max(v, 0)) + Math.min(Math.max(u, v), 0);
    return Math.max(toWall - cornerMm, -depthMm - z);
  };

/**
 * A rectangular pocket, cleared level by level in rings from the middle outwards.
 * @param {Point} size @param {number} radius @param {number} levels
 * @returns {Workload}
 */
function roughing(size, radius, levels) {
  const [halfX, halfY] = [size[0] / 2 - 2.4 * radius, size[1] / 2 - 2.4 * radius];
  const depthMm = 0.79 * size[2];
  const rings = Math.ceil(halfY / (0.7 * radius));
  return {
    size,
    tool: { shape: 'flat', radius },
    toCavity: toPocket(halfX, halfY, radius, depthMm),
    *steps() {
      yield { tip: [halfY - halfX, 0, 3], rapid: true };
      for (let level = 1; level <= levels; level++) {
        const z = (-depthMm * level) / levels;
        for (let ring = 0; ring <= rings; ring++) {
          const y = (halfY * ring) / rings;
          const x = halfX - halfY + y;
          for (const [u, v] of [
            [-x, -y],
            [x, -y],
            [x, y],
            [-x, y],
            [-x, -y],
          ])
            yield { tip: [u, v, z] };
        }
        yield { tip: [halfY - halfX, 0, z] };
      }
    },
  };
}

const DISH = { radiusMm: 85, depthMm: 14.3, ballMm: 4 };

/**
 * A spherical dish, finished by a ball along one spiral. Its scallops and chords stay under 0.003 mm.
 * @param {number} blocks @param {number} swayRad How far the tool leans, about the ball's centre.
 * @returns {Workload}
 */
function finishing(blocks, swayRad = 0) {
  const { radiusMm, depthMm, ballMm } = DISH;
  const centreZ = radiusMm - depthMm;
  const rimRad = Math.acos(centreZ / radiusMm) + 0.01;
  const turns = Math.round(Math.sqrt(blocks) * 0.7);
  return {
    size: [104.3, 101.9, 27.1],
    tool: { shape: 'ball', radius: ballMm },
    tilts: swayRad > 0,
    toCavity: ([x, y, z]) => Math.hypot(x, y, z - centreZ) - radiusMm,
    *steps() {
      for (let block = 0; block <= blocks; block++) {
        // The root keeps the blocks equally long.
        const share = Math.sqrt(1 - block / blocks);
        const [slope, turn] = [rimRad * share, 2 * Math.PI * turns * share];
        const out = (radiusMm - ballMm) * Math.sin(slope);
        const [x, y] = [out * Math.cos(turn), out * Math.sin(turn)];
        const z = centreZ - (radiusMm - ballMm) * Math.cos(slope);
        const lean = [(swayRad * x) / 50, swayRad * (1.3 + y / 150), 1];
        const [i, j, k] = lean.map((part) => part / Math.hypot(...lean));
        if (block === 0) yield { tip: [x, y, 20], rapid: true };
        /** @type {Point} */
        const tip = [x - ballMm * i, y - ballMm * j, z - ballMm * k];
        yield { tip, axis: swayRad > 0 ? [i, j, k] : undefined };
      }
    },
  };
}

/** @type {Record<string, Workload>} */
export const WORKLOADS = {
  small: roughing([41.3, 30.7, 10.1], 3, 2),
  roughing: roughing([203.7, 148.9, 31.3], 6, 20),
  'dish-100k': finishing(100_000),
  'dish-1m': finishing(1_000_000),
  'five-axis-dish-100k': finishing(100_000, 0.25),
  'dish-10m': { ...finishing(10_000_000), isLarge: true },
  'large-blank': { ...roughing([1000.3, 500.1, 200.2], 25, 20), isLarge: true },
};
