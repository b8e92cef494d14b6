import { boundsOfMesh, volumeOfMesh } from '@proveout/geometry';
import { UNCUT } from '../rays';
import { meshStock } from './testing/mesh-stock';
import {
  areaOf,
  cornersOf,
  faultyEdges,
  genusOf,
  normalOf,
  pierce,
  spreadOver,
} from './testing/inspect';
import { gridRound, snapshot } from './testing/snapshot';
import { AXES, ball, box, cut, drill, halfSpace, intersect, plug, rod } from './testing/solids';

const { PI } = Math;
const SIZE = [12, 10, 6];
const BLANK_MM3 = 720;
const blank = box([0, 0, 0], SIZE);
const meshOf = (cuts) => meshStock(snapshot(cut(blank, ...cuts), gridRound(SIZE)));

describe('an uncut box', () => {
  it.each([
    ['between nodes', [0.37, 0.61, 0.43]],
    ['on nodes', [1, 1, 1]],
  ])('is twelve triangles and exact with its faces %s', (_, marginCells) => {
    const mesh = meshStock(snapshot(blank, gridRound(SIZE, marginCells)));
    expect([...mesh.marks]).toEqual(Array(12).fill(UNCUT));
    expect(faultyEdges(mesh)).toBe(0);
    expect(volumeOfMesh(mesh)).toBeCloseTo(BLANK_MM3, 3);
  });

  it('keeps its place far from the datum', () => {
    const rays = snapshot(blank, gridRound(SIZE));
    const origin = rays.grid.origin.map((part) => part - 900);
    const mesh = meshStock({ ...rays, grid: { ...rays.grid, origin } });
    expect(mesh.marks).toHaveLength(12);
    expect(boundsOfMesh(mesh)).toEqual({ min: [-900, -900, -900], max: [-888, -890, -894] });
  });
});

it('gives an empty mesh when nothing is left', () => {
  const { positions, triangles, marks } = meshOf([box([-1, -1, -1], [20, 20, 20])]);
  expect([positions.length, triangles.length, marks.length]).toEqual([0, 0, 0]);
});

describe('shape', () => {
  it.each([
    ['a blind hole', [plug([6, 5, 1], 3)], 45 * PI, 0],
    ['two small through holes', [plug([3, 5, -1], 1), plug([8, 4, -1], 1)], 12 * PI, 2],
    ['a ball dent', [ball([6, 5, 6], 3)], 18 * PI, 0],
    ['a countersink', [drill([6, 5, 1], 3, 90)], 27 * PI, 0],
    ['a slanted through hole', [rod([6, 5, 3], [0.75, 0, 1], 2)], 30 * PI, 1],
    ['a closed cavity', [ball([6, 5, 3], 2.5)], (62.5 / 3) * PI, -1],
    ['a hole with a skin of 0.08 mm left', [plug([6, 5, 0.08], 3)], 9 * 5.92 * PI, 0],
    ['a saw cut of 0.1 mm', [box([6, -1, -1], [6.1, 11, 7])], 6, -1],
  ])('of %s has the right volume and genus', (_, cuts, removedMm3, genus) => {
    const mesh = meshOf(cuts);
    expect(faultyEdges(mesh)).toBe(0);
    expect(genusOf(mesh)).toBe(genus);
    expect(Math.abs((BLANK_MM3 - volumeOfMesh(mesh)) / removedMm3 - 1)).toBeLessThan(0.005);
    expect(Math.min(...cornersOf(mesh).map(areaOf))).toBeGreaterThan(0);
  });

  it('keeps a wall that no node lies in', () => {
    const mesh = meshOf([box([-1, -1, 2], [6, 11, 7]), box([6.1, -1, 2], [13, 11, 7])]);
    expect(faultyEdges(mesh)).toBe(0);
    expect(pierce(cornersOf(mesh), [0, 4.3, 4.1], 0)).toMatchObject([
      { at: expect.closeTo(6, 4), enters: true },
      { at: expect.closeTo(6.1, 4), enters: false },
    ]);
  });

  it('drops the film between two cuts that all but touch', () => {
    const mesh = meshOf([box([-1, -1, 2], [6, 11, 7]), box([6.001, -1, 2], [13, 11, 7])]);
    expect(boundsOfMesh(mesh).max[2]).toBeCloseTo(2, 4);
  });
});

describe('surface', () => {
  const scallops = Array.from({ length: 16 }, (_, n) => rod([n * 0.8, 0, 8.5], [0.2, 1, 0.05], 3));
  const turnedStep = intersect(
    halfSpace([0, 0, 2], [0, 0, -1]),
    halfSpace([5, 3, 0], [-1, -0.6, 0]),
    halfSpace([5, 3, 0], [0.6, -1, 0]),
  );

  it.each([
    ['a step turned against the grid', [turnedStep], 0.0005],
    ['a chamfered corner', [halfSpace([9, 7, 5], [-1, -0.7, -1.3])], 0.0005],
    ['a 2 mm hole', [plug([6, 5, 1], 1)], 0.02],
    ['a tilted hole', [plug([6, 5, 3], 2, [0.3, 0.4, 1])], 0.02],
    ['a ball dent', [ball([6, 5, 6], 3)], 0.02],
    ['a drilled hole', [drill([6, 5, 1], 3, 118)], 0.02],
    ['scallops', scallops, 0.02],
  ])('of %s lies within tolerance between the rays', (_, cuts, toleranceMm) => {
    const solid = cut(blank, ...cuts);
    const corners = cornersOf(meshOf(cuts));
    const errorsMm = [];
    for (const [n, through] of spreadOver(SIZE, 600).entries()) {
      const w = n % 3;
      const found = pierce(corners, through, w);
      solid(through, AXES[w]).forEach(({ at, normal }, index) => {
        if (Math.abs(normal[w]) < 0.3) return;
        const alike = found.filter(({ enters }) => enters === (index % 2 === 0));
        const alongMm = Math.min(...alike.map((hit) => Math.abs(hit.at - through[w] - at)));
        errorsMm.push(alongMm * Math.abs(normal[w]));
      });
    }
    expect(errorsMm.length).toBeGreaterThan(900);
    expect(Math.max(...errorsMm)).toBeLessThan(toleranceMm);
  });

  it('has no flipped triangle in a hole', () => {
    const mesh = meshOf([plug([6, 5, -1], 3)]);
    const wall = cornersOf(mesh).filter((_, triangle) => mesh.marks[triangle] === 1);
    const outwards = wall.map((corners) => {
      const [x, y] = normalOf(corners);
      return x * (corners[0][0] - 6) + y * (corners[0][1] - 5);
    });
    expect(wall.length).toBeGreaterThan(100);
    expect(Math.max(...outwards)).toBeLessThan(0);
  });
});

describe('merging', () => {
  const halves = [box([2, 2, 3], [6, 8, 7]), box([5, 2, 3], [10, 8, 7])];

  it('keeps apart the marks of one floor', () => {
    const mesh = meshOf(halves);
    const markAt = (x, y) => mesh.marks[pierce(cornersOf(mesh), [x, y, 0], 2).at(-1).triangle];
    expect([markAt(1.9, 5), markAt(2.1, 5), markAt(5.6, 7), markAt(6.4, 3)]).toEqual([0, 1, 1, 2]);
    expect(mesh.marks.length).toBeLessThan(60);
  });

  it('leaves only the corners of a pocket whose cuts have one mark', () => {
    const rays = snapshot(cut(blank, ...halves), gridRound(SIZE));
    for (const { marks } of rays.families) marks.set(marks.map(Math.sign));
    expect(meshStock(rays).positions).toHaveLength(16 * 3);
  });

  it('makes a hole no heavier for being deep', () => {
    const [shallow, deep] = [5, 1].map((floor) => meshOf([plug([6, 5, floor], 3)]).marks.length);
    expect(deep).toBe(shallow);
  });
});

it('gives the same mesh each time, and leaves the rays alone', () => {
  const take = () => snapshot(cut(blank, ball([6, 5, 6], 3)), gridRound(SIZE));
  const rays = take();
  expect(meshStock(rays)).toEqual(meshStock(rays));
  expect(rays).toEqual(take());
});
