import { readFileSync } from 'node:fs';

/** @typedef {import('./workloads.mjs').Point} Point */

const SAMPLES = 500_000;

/** Multiples of these fill a square evenly, and follow no grid. */
const STRIDES = [0.754_877_666_2, 0.569_840_291];

/** @param {Buffer} stl Binary. @param {number} facet @returns {Point[]} */
const cornersOf = (stl, facet) =>
  [1, 2, 3].map((corner) => {
    const at = 84 + 50 * facet + 12 * corner;
    return [stl.readFloatLE(at), stl.readFloatLE(at + 4), stl.readFloatLE(at + 8)];
  });

/** @param {Point[]} corners */
function areaOf([a, b, c]) {
  const [u, v] = [b, c].map((corner) => corner.map((mm, axis) => mm - a[axis]));
  const normal = [1, 2, 0].map((i) => u[i] * v[(i + 1) % 3] - u[(i + 1) % 3] * v[i]);
  return Math.hypot(...normal) / 2;
}

/**
 * How far points spread evenly over a mesh lie from the exact part.
 * @param {string} path A binary STL. @param {import('./workloads.mjs').Workload} workload
 */
export function surfaceErrorOf(path, { size, toCavity }) {
  const stl = readFileSync(path);
  const areas = Array.from({ length: stl.readUInt32LE(80) }, (_, at) => areaOf(cornersOf(stl, at)));
  const areaPerSample = areas.reduce((sum, area) => sum + area, 0) / SAMPLES;
  /** @type {number[]} */
  const errorsMm = [];
  let covered = 0;
  for (const [facet, area] of areas.entries()) {
    const [a, b, c] = cornersOf(stl, facet);
    for (covered += area; errorsMm.length < covered / areaPerSample;) {
      let [s, t] = STRIDES.map((stride) => (stride * (errorsMm.length + 1)) % 1);
      if (s + t > 1) [s, t] = [1 - s, 1 - t];
      const [x, y, z] = a.map((mm, axis) => mm + s * (b[axis] - mm) + t * (c[axis] - mm));
      const toBlank = Math.max(
        Math.abs(x) - size[0] / 2,
        Math.abs(y) - size[1] / 2,
        z,
        -size[2] - z,
      );
      errorsMm.push(Math.abs(Math.max(toBlank, -toCavity([x, y, z]))));
    }
  }
  const sorted = Float64Array.from(errorsMm).sort();
  return { p99Mm: sorted[Math.floor(0.99 * sorted.length)], worstMm: sorted[sorted.length - 1] };
}
