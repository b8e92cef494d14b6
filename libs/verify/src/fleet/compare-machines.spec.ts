import fc from 'fast-check';
import { meshOfBox, writeStl } from '@proveout/geometry';
import { compareMachines, verify } from '..';
import { Workpiece } from '../cutting/workpiece';
import { BLANK, milling, numbered, requestOf } from '../testing/verify-text';

const SLOT = 'L X-10 Y+20 FMAX\nL Z-3 FMAX\nL X+70 F600\nL Z+30 FMAX';
const DATUM = [100, 100, -300];

function mill(name, { travel = 500, top = 0, rapid = 20_000, ...more } = {}) {
  const plane = { min: 0, max: travel, rapid };
  return { name, axes: { X: plane, Y: plane, Z: { min: -400, max: top, rapid } }, ...more };
}

const on = (...machines) => machines.map((machine) => ({ machine }));

/** Holds each row to a whole run on its machine, and counts the stocks that were really made. */
async function compare(request, candidates) {
  const made = jest.spyOn(Workpiece, 'create');
  const { rows } = await compareMachines(request, candidates);
  const cuts = made.mock.calls.length;
  made.mockRestore();
  expect(rows.filter(({ cut }) => cut)).toHaveLength(cuts);
  for (const [index, { machine, datum }] of candidates.entries()) {
    const { report } = await verify({ ...request, machine, setup: { ...request.setup, datum } });
    const { verdict, findings, checks, time } = report;
    expect(rows[index]).toMatchObject({ verdict, checks, timeS: time.totalS });
    expect(rows[index].findings).toEqual(findings);
  }
  const kinds = rows.map(({ obstacles }) => [...new Set(obstacles.map(({ kind }) => kind))].join());
  const codes = rows.map(({ findings }) => findings.map(({ code }) => code));
  return { rows, cuts, kinds, codes };
}

describe('compareMachines', () => {
  it('says why each machine does not fit, from one cut', async () => {
    const { rows, cuts, kinds } = await compare(
      requestOf(milling(SLOT)),
      on(
        mill('slow', { rapid: 5000 }),
        mill('short', { travel: 70, rapid: 60_000 }),
        mill('quick', { rapid: 40_000 }),
        mill('heavy', { spindle: { maxRpm: 1500 } }),
      ),
    );
    expect(kinds).toEqual(['', 'travel', '', 'spindle']);
    expect(rows.map(({ fit }) => fit)).toEqual(['fits', 'unfit', 'fits', 'unfit']);
    expect(rows.filter(({ quickest }) => quickest).map(({ name }) => name)).toEqual(['quick']);
    expect(cuts).toBe(1);
  });

  it('tells a missing axis and an older control, and shares a rotary cut', async () => {
    const { kinds, rows } = await compare(
      requestOf(milling(`${SLOT}\nPLANE SPATIAL SPA+10 SPB+0 SPC+0 TURN FMAX\n${SLOT}`)),
      on(
        'generic-5axis-ac-table',
        { extends: 'generic-5axis-ac-table', toolChangeS: 30 },
        { extends: 'generic-5axis-ac-table', control: 'tnc426' },
        'generic-3axis',
        'generic-5axis-bc-head',
      ),
    );
    expect(kinds.slice(0, 4)).toEqual(['', '', 'control', 'axes']);
    expect([rows[1].cut, rows[4].cut]).toEqual([false, true]);
  });

  it('keeps a datum to its machine, and says so of the others', async () => {
    const { rows, kinds } = await compare(requestOf(milling(SLOT), { setup: { datum: DATUM } }), [
      { machine: mill('placed badly'), datum: [450, 100, -300] },
      { machine: mill('not placed') },
    ]);
    expect(kinds).toEqual(['travel', '']);
    expect(rows.map(({ caveats }) => caveats)).toEqual([[], [expect.stringMatching(/span/)]]);
  });

  it('cuts once though the machines change tools at different heights', async () => {
    const second =
      'L Z-3 F100\nTOOL DEF 2 L+50 R+3\nTOOL CALL 2 Z S2000\nL Z-5 F200 M3\nL Z-1 R0 FMAX M91';
    const { cuts } = await compare(requestOf(milling(`${SLOT}\nL X+30 FMAX\n${second}`)), [
      { machine: mill('low'), datum: DATUM },
      { machine: mill('high', { top: 150 }), datum: [200, 50, -250] },
      { machine: mill('unplaced') },
    ]);
    expect(cuts).toBe(1);
  });

  it('cuts again where a feed is a rapid, and stamps a shared crash with each time', async () => {
    const { rows, cuts, codes } = await compare(
      requestOf(milling(`${SLOT}\nL Y+5 FMAX\nL Z-2 FMAX\nL X-10 F8000\nL Y+35 FMAX\nL X+70 FMAX`)),
      on(mill('a'), mill('b', { toolChangeS: 60 }), mill('c', { rapid: 6000 })),
    );
    expect(codes.map(({ length }) => length)).toEqual([1, 1, 2]);
    expect(rows[1].findings[0].timeS).toBeGreaterThan(60);
    expect(cuts).toBe(2);
  });

  it("shares a holder's near miss only at the same distance", async () => {
    const tools = [{ number: 1, stickOut: 4, holder: [{ radius: 12, length: 20 }] }];
    const { cuts, codes } = await compare(
      requestOf(milling(SLOT), { setup: { tools } }),
      on(
        mill('wary', { nearMissMm: 2 }),
        mill('as wary', { nearMissMm: 2, rapid: 9000 }),
        mill('bold', { nearMissMm: 0.5 }),
      ),
    );
    expect(codes).toEqual([['near-miss'], ['near-miss'], []]);
    expect(cuts).toBe(2);
  });

  it('cuts again for a head that comes down to the blank, but not for one that stays above', async () => {
    const head = (bottom) => ({
      bodies: [{ name: 'nozzle', on: 'Z', box: { min: [-5, 10, bottom], max: [5, 15, 0] } }],
    });
    const { rows, kinds } = await compare(
      requestOf(milling(SLOT).replace('L+0', 'L+50')),
      on(mill('bare'), mill('short nozzle', head(-20)), mill('long nozzle', head(-49))),
    );
    expect(kinds).toEqual(['', '', 'collision']);
    expect(rows.map(({ cut }) => cut)).toEqual([true, false, true]);
  });

  it('answers a probe from the stock as it was', async () => {
    const probe =
      'TCH PROBE 427 MEASURE COORDINATE Q263=+30 Q264=+20 Q261=-3 Q320=0 Q272=3 Q267=-1 Q260=+20 Q281=0 Q288=0 Q289=0 Q309=0 Q330=0';
    const { rows, cuts } = await compare(
      requestOf(
        milling(
          `${SLOT}\nM5\n${probe}\nL Z+30 FMAX M3\nL X-10 Y+5 FMAX\nL ZQ160 FMAX\nL X+70 FMAX`,
        ),
      ),
      on(mill('a'), mill('b', { toolChangeS: 30 })),
    );
    // The rapid is as deep as the probe found the slot's floor.
    expect(rows[1].findings.at(-1)?.position?.[2]).toBeCloseTo(-3, 1);
    expect(cuts).toBe(1);
  });

  it('carries a gouge over', async () => {
    const request = requestOf(milling(SLOT), { setup: { design: { stl: 'part.stl' } } });
    const part = writeStl(meshOfBox({ min: [0, 0, -20], max: [60, 40, 0] }));
    const files = {
      names: () => ['JOB.H', 'part.stl'],
      read: (name) => (name === 'part.stl' ? part : request.files.read(name)),
    };
    const { cuts, codes } = await compare(
      { ...request, files },
      on(mill('a'), mill('b', { rapid: 9000 })),
    );
    expect(codes).toEqual([['gouge'], ['gouge']]);
    expect(cuts).toBe(1);
  });

  it('calls no machine fit for what was not simulated', async () => {
    const { rows, cuts } = await compare(
      requestOf(milling(SLOT).replace(/^.*BLK.*\n/gm, '')),
      on(mill('a')),
    );
    expect(rows).toMatchObject([{ fit: 'unproven', quickest: false }]);
    expect(cuts).toBe(0);
  });

  it('gives the rows of whole runs for any path on any machines', async () => {
    const block = fc.oneof(
      fc
        .tuple(
          fc.subarray(['X', 'Y', 'Z'], { minLength: 1 }),
          fc.array(fc.integer({ min: -8, max: 45 }), { minLength: 3, maxLength: 3 }),
          fc.constantFrom('F500', 'F8000', 'FMAX'),
        )
        .map(
          ([axes, to, feed]) =>
            `L ${axes.map((axis, at) => axis + (axis === 'Z' ? Math.round(to[at] / 4) - 6 : to[at])).join(' ')} ${feed}`,
        ),
      fc.constantFrom('M5', 'M3', 'L Z-1 FMAX M91', 'TOOL CALL 2 Z S3000', 'TOOL CALL 1 Z S900'),
    );
    const candidate = fc.record({
      machine: fc
        .record({
          travel: fc.constantFrom(120, 500),
          top: fc.constantFrom(0, 80),
          rapid: fc.constantFrom(7000, 30_000),
          nearMissMm: fc.constantFrom(0, 2),
        })
        .map((fields) => mill('any', fields)),
      datum: fc.constantFrom(undefined, DATUM),
    });
    const tools = [{ number: 2, fluteLength: 3, stickOut: 5, holder: [{ radius: 8, length: 9 }] }];
    let shared = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(block, { minLength: 6, maxLength: 14 }),
        fc.array(candidate, { minLength: 4, maxLength: 4 }),
        async (blocks, candidates) => {
          const start =
            'TOOL DEF 1 L+40 R+4\nTOOL DEF 2 L+60 R+2\nTOOL CALL 2 Z S2000\nL X+5 Y+5 R0 FMAX M3';
          const program = numbered([BLANK, start, ...blocks].join('\n'));
          const request = requestOf(program, { resolutionMm: 2, setup: { tools } });
          shared += candidates.length - (await compare(request, candidates)).cuts;
        },
      ),
      { seed: 2, numRuns: 6 },
    );
    expect(shared).toBeGreaterThan(0);
  });
});
