import { advance, distance, dot, normalize, subtract, toRadians } from '@proveout/geometry';
import { UNCUT } from '../rays';
import { Stock } from './stock';
import { StockLimitError } from './stock-limit-error';
import { Sweeps } from './sweeps';
import { box, circle, cutter, through } from './testing/jobs';
import { allEnds, allRays, largest, raysAlong } from './testing/ray-reader';

const BLOCK = box([0, 0, -12], [40, 30, 0]);
const FLAT = cutter({ shape: 'flat', radius: 5 });
const BALL = cutter({ shape: 'ball', radius: 3 });

const cutEnds = (stock) => allEnds(stock.rays()).filter(({ mark }) => mark !== UNCUT);

async function cutBlock(tool, sweeps, spacingMm = 0.5) {
  const stock = await Stock.create(BLOCK, spacingMm);
  stock.cut(tool, sweeps);
  return stock;
}

describe('the blank', () => {
  it.each([0.25, 0.3, 1, 7])(
    'lies inside the outer nodes and off all nodes at %d mm',
    async (spacingMm) => {
      const blank = box([0.4871 * spacingMm, -3, -10], [20, 21.5317 * spacingMm, 0]);
      const { grid } = await Stock.create(blank, spacingMm);
      for (const axis of [0, 1, 2]) {
        for (const faceMm of [blank.min[axis], blank.max[axis]]) {
          const cells = (faceMm - grid.origin[axis]) / spacingMm;
          expect(cells).toBeGreaterThan(0);
          expect(cells).toBeLessThan(grid.counts[axis] - 1);
          expect(Math.abs(cells - Math.round(cells))).toBeGreaterThan(0.02);
        }
      }
    },
  );

  it.each(['x', 'y', 'z'])('can be a cylinder along %s, with outward normals', async (axis) => {
    const stock = await Stock.create(
      { kind: 'cylinder', axis, radiusMm: 8, fromMm: -2, toMm: 9 },
      0.5,
    );
    const w = 'xyz'.indexOf(axis);
    const reaches = allEnds(stock.rays()).map(({ point, normal }) => {
      const expectedMm = { 1: 9, 0: 8, [-1]: 2 }[normal[w]];
      return Math.abs(dot(point, normal) - expectedMm);
    });
    expect(largest(reaches)).toBeLessThan(0.001);
  });

  it('is refused without volume or resolution', async () => {
    await expect(Stock.create(box([0, 0, 0], [1, 1, 0]), 1)).rejects.toThrow('no volume');
    await expect(Stock.create(BLOCK, 0)).rejects.toThrow('above 0');
  });
});

describe('the volume removed', () => {
  const across = through([-9, 15.1, -4.1], [50, 15.1, -4.1]);
  const down = through([20, 15, 5], [20, 15, -8]);
  it.each([
    ['a flat slot', FLAT, across, 40 * 10 * 4.1],
    ['a ball slot', BALL, across, 40 * (6 * 1.1 + 4.5 * Math.PI)],
    [
      'a bull-nose slot',
      cutter({ shape: 'bull', radius: 5, cornerRadius: 2 }),
      across,
      40 * (41 - 8 + 2 * Math.PI),
    ],
    [
      'a drilled hole',
      cutter({ shape: 'drill', radius: 4, tipAngle: 90 }),
      down,
      16 * Math.PI * (4 + 4 / 3),
    ],
    [
      'a skim far thinner than a cell',
      cutter({ radius: 30 }),
      through([-40, 15, -0.05], [80, 15, -0.05]),
      60,
    ],
    ['a ring', cutter({ radius: 2 }), circle([20, 15, -3.3], 9), Math.PI * (121 - 49) * 3.3],
    [
      'a hole along X',
      cutter({ radius: 4 }, [1, 0, 0]),
      through([50, 15, -6], [10, 15, -6]),
      480 * Math.PI,
    ],
  ])('by %s is right to half a percent', async (_name, tool, sweeps, expectedMm3) => {
    const stock = await cutBlock(tool, sweeps, 0.25);
    expect(Math.abs(stock.removedMm3() / expectedMm3 - 1)).toBeLessThan(0.005);
  });

  it('by moves in the air or along the top is nothing', async () => {
    const stock = await cutBlock(
      FLAT,
      through([0, 0, 99999], [0, 0, 0], [40, 30, 0], [99999, 0, 1]),
    );
    expect(stock.removedMm3()).toBe(0);
  });
});

describe('cut faces', () => {
  it('lie within two microns on a blank a metre long', async () => {
    const stock = await Stock.create(box([0, 0, -10], [1000, 20, 0]), 1);
    const [from, to] = [
      [-50, 5, -0.5],
      [1050, 15, -2.5],
    ];
    stock.cut(BALL, through(from, to));
    const [centre, direction] = [advance(from, [0, 0, 1], 3), normalize(subtract(to, from))];
    const ends = cutEnds(stock).map(({ point, normal }) => {
      const nearest = advance(centre, direction, dot(subtract(point, centre), direction));
      return [Math.abs(distance(point, nearest) - 3), distance(advance(point, normal, 3), nearest)];
    });
    expect(largest(ends.map(([offMm]) => offMm))).toBeLessThan(0.002);
    expect(largest(ends.map(([, aimMm]) => aimMm))).toBeLessThan(3 * toRadians(1));
  });

  it.each([
    [0, 1],
    [1, 0],
    [3, 4],
    [1, 1],
  ])('have no sliver between passes that meet, along %d %d', async (x, y) => {
    const along = normalize([x, y, 0]);
    const sweeps = new Sweeps(16);
    for (let pass = -8; pass <= 8; pass++) {
      const middle = advance([20, 15, -3], [along[1], -along[0], 0], 4 * pass);
      sweeps.add(advance(middle, along, -500), advance(middle, along, 500), 1);
    }
    const stock = await cutBlock(cutter({ radius: 2 }), sweeps);
    expect(largest(allEnds(stock.rays()).map(({ point }) => point[2]))).toBeCloseTo(-3, 3);
  });

  it('keep the mark of the first pass when it is repeated', async () => {
    const stock = await cutBlock(BALL, through([5, 5, -4], [30, 22, -6], [5, 5, -4]));
    const marks = cutEnds(stock).map(({ mark }) => mark);
    expect(marks.filter((mark) => mark === 2).length).toBeLessThan(0.01 * marks.length);
  });

  it('name the right sweep of a straight run', async () => {
    const stops = [0, 1, 9, 10, 25, 40];
    const stock = await cutBlock(BALL, through(...stops.map((x) => [x, 15, -2])));
    const ends = cutEnds(stock);
    expect(new Set(ends.map(({ mark }) => mark)).size).toBe(5);
    expect(ends.filter(({ point: [x], mark }) => x < stops[mark - 1] || x > stops[mark])).toEqual(
      [],
    );
  });

  it('are the same from one long batch as from single sweeps', async () => {
    const points = Array.from({ length: 20000 }, (_, i) => [
      20 + 14 * Math.cos(i / 70),
      15 + 9 * Math.sin(i / 110),
      -i / 4000,
    ]);
    const [tool, sweeps] = [cutter({ shape: 'ball', radius: 1.5 }), through(...points)];
    const whole = await cutBlock(tool, sweeps, 1);
    const single = await Stock.create(BLOCK, 1);
    for (let index = 0; index < sweeps.count; index++) single.cut(tool, sweeps, index, index + 1);
    const [a, b] = [whole, single].map((stock) =>
      raysAlong(stock.rays(), 2).flatMap(({ ends }) => ends),
    );
    expect(a).toHaveLength(b.length);
    const apartMm = a.map((end, index) =>
      Math.abs((end.positionMm - b[index].positionMm) * end.normal[2]),
    );
    expect(apartMm.filter((mm) => mm > 0.002).length).toBeLessThan(3);
  });

  it('can be many to a ray', async () => {
    const comb = new Sweeps(0);
    for (let x = 1; x < 40; x++) comb.add([(x * 7) % 40, -1, -2], [(x * 7) % 40, 31, -2], x);
    const stock = await cutBlock(cutter({ radius: 0.2 }), comb);
    expect(largest(allRays(stock.rays()).map(({ ends }) => ends.length))).toBe(80);
  });
});

describe('limits', () => {
  it('are known beforehand', async () => {
    const table = box([0, 0, -200], [1000, 500, 0]);
    expect(Stock.fitsInMemory(table, 0.25)).toBe(true);
    expect(Stock.fitsInMemory(table, 0.1)).toBe(false);
    await expect(Stock.create(table, 0.1)).rejects.toThrow(StockLimitError);
  });

  it('stop a cut that needs more memory than there is', async () => {
    const stock = await Stock.create(BLOCK, 0.25, { limitBytes: 9e6 });
    const comb = new Sweeps(0);
    for (let x = 0.3; x < 40; x += 0.3) comb.add([x, -1, -13], [x, 31, -13], 1);
    expect(() => stock.cut(cutter({ radius: 0.05 }), comb)).toThrow(StockLimitError);
  });

  it('include a tool that points nowhere', async () => {
    const lost = { ...FLAT, axis: [0, NaN, 1] };
    await expect(cutBlock(lost, through([5, 5, 5], [5, 5, -5]))).rejects.toThrow('unit vector');
  });

  it('include sweeps that lead nowhere', () => {
    expect(() => through([0, 0, 0], [NaN, 0, 0])).toThrow('finite');
  });
});
