import { removalSchema, setupSchema, type Removal } from '@proveout/contracts';
import { compareMachines } from '..';
import { BLANK, milling, numbered, requestOf, verifyText } from '../testing/verify-text';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function expectNear(actual: number | undefined, expected: number, share: number) {
  expect(actual).toBeGreaterThan(expected * (1 - share));
  expect(actual).toBeLessThan(expected * (1 + share));
}

async function measure(program: string, more = {}) {
  const { report, artifacts } = await verifyText(program, { removal: true, ...more });
  const file = artifacts.find(({ name }) => name === 'removal.json');
  const removal: Removal = removalSchema.parse(JSON.parse(new TextDecoder().decode(file?.bytes)));
  return { report, ...removal };
}

/** Right through the blank, 8 wide and 3 deep. The cut is block 8. */
const slot = (feed = 600) => `L X-10 Y+20.1 FMAX\nL Z-3 FMAX\nL X+70 F${feed}`;

describe('removal rate', () => {
  test('of a slot is width by depth by feed', async () => {
    const { peakMm3PerMin, series, tools } = await measure(milling(slot()));
    expectNear(peakMm3PerMin, 8 * 3 * 600, 0.02);
    expectNear(sum(series.removedMm3), 8 * 3 * 60, 0.01);
    expect(tools).toMatchObject([{ number: 1, peakMm3PerMin }]);
    expect(series.powerKw).toBeUndefined();
  });

  test('does not depend on how the slot lies in the grid', async () => {
    const aslant = 'L X-10 Y+8 FMAX\nL Z-2.3 FMAX\nL X+70 Y+31 F600';
    expectNear((await measure(milling(aslant))).peakMm3PerMin, 8 * 2.3 * 600, 0.03);
  });

  test('of a facing cut thinner than the grid is as small as the cut', async () => {
    const skim = 'L X-10 Y+20 FMAX\nL Z-0.1 FMAX\nL X+70 F600';
    const { peakMm3PerMin, airS } = await measure(milling(skim));
    expectNear(peakMm3PerMin, 8 * 0.1 * 600, 0.15);
    expect(airS).toBeLessThan(2);
  });

  test('shows the peak of a plunge that is mostly air', async () => {
    const { peakMm3PerMin, airS } = await measure(milling('L X+30 Y+20 FMAX\nL Z-6 F120'));
    expectNear(peakMm3PerMin, Math.PI * 16 * 120, 0.03);
    expectNear(airS, 30 / 2, 0.07);
  });

  test('of a circular slot is that of a straight one, and adds up to the report', async () => {
    const ring = 'L X+42 Y+20 FMAX\nL Z+0 FMAX\nL Z-3 F50\nCC X+30 Y+20\nC X+42 Y+20 DR+ F600';
    const { peakMm3PerMin, removedMm3, report } = await measure(milling(ring));
    expectNear(peakMm3PerMin, 8 * 3 * 600, 0.03);
    expectNear(removedMm3, 2 * Math.PI * 12 * 8 * 3, 0.01);
    expectNear(removedMm3, report.stock!.removedMm3, 0.005);
  });

  test('follows a rotary axis', async () => {
    const turn = 'L X+30 Y+0 FMAX\nL Z+17 F30\nL IA+360 F1800\nL IA+360';
    const { series, airBlocks, report } = await measure(milling(turn), {
      machine: 'generic-4axis',
      setup: { stock: { cylinder: { axis: 'x', radius: 20, from: 0, to: 60 } } },
    });
    // The flat end leaves a radius of 17, over the width of the tool.
    const grooveMm3 = Math.PI * (20 ** 2 - 17 ** 2) * 8;
    expectNear(sum(series.removedMm3), grooveMm3, 0.02);
    expectNear(sum(series.removedMm3), report.stock!.removedMm3, 0.01);
    const midTurnS = report.time.totalS - 18;
    expectNear(series.rateMm3PerMin[Math.floor(midTurnS / series.sliceS)], grooveMm3 * 5, 0.05);
    expectNear(airBlocks.find(({ block }) => block === 9)?.airS, 12, 0.03);
  });
});

describe('time in the air', () => {
  test('counts the part of a move that is in the air', async () => {
    const half = 'L X-44 Y+20 FMAX\nL Z-3 FMAX\nL X+36 F600';
    const { airS, feedS, airBlocks, report } = await measure(milling(half));
    expectNear(airS, 4, 0.06);
    expect(feedS).toBeCloseTo(report.time.feedS, 2);
    expect(airBlocks).toMatchObject([{ block: 8, lastBlock: 8, feed: 600, airS }]);
  });

  test('is all of a repeated pass, whichever way and in whatever arcs', async () => {
    const ring = 'L X+42 Y+20 FMAX\nL Z+0 FMAX\nL Z-3 F600\nCC X+30 Y+20\nC X+42 Y+20 DR+';
    const again = 'C X+30 Y+32 DR-\nC X+42 Y+20 DR-';
    const { airBlocks } = await measure(milling(`${ring}\n${again}`));
    const airOf = (number: number) => airBlocks.find(({ block }) => block === number)?.airS;
    expectNear(airOf(11), (1.5 * Math.PI * 12) / 10, 0.03);
    expectNear(airOf(12), (0.5 * Math.PI * 12) / 10, 0.03);
  });

  test('adds up the runs of a block', async () => {
    const loop = 'L X+0 Y+20 FMAX\nLBL 1\nL IX+10 F600\nCALL LBL 1 REP 4';
    const { airBlocks } = await measure(milling(loop));
    expect(airBlocks).toHaveLength(1);
    expectNear(airBlocks[0].airS, 5, 0.03);
  });

  test('is none in a ball finish whose blocks fall between the rays, and all in its repeat', async () => {
    const passes = Array.from({ length: 12 }, (_, pass) =>
      Array.from({ length: 101 }, (_, step) => {
        const x = 20 + 0.1 * (pass % 2 ? 100 - step : step);
        return `L X+${x.toFixed(1)} Y+${(20 + 0.2 * pass).toFixed(1)}`;
      }),
    ).flat();
    const finish = `L X+20 Y+20 Z+0 FMAX\nL Z-0.2 F300\n${passes.join('\n')}\nL Z+5 FMAX`;
    const setup = { tools: [{ number: 1, shape: 'ball', radius: 4 }] };
    const once = await measure(milling(finish), { setup });
    expect(once.airS).toBeLessThan(0.02 * once.feedS);

    const twice = await measure(milling(`${finish}\n${finish}`), { setup });
    expectNear(twice.airS, once.feedS, 0.03);
    const [{ block, lastBlock }] = twice.airBlocks;
    expect(lastBlock - block).toBeGreaterThan(1190);
  });

  test('leaves out a tool of unknown size, and says so', async () => {
    const program = numbered(`${BLANK}\nTOOL CALL 7 Z S2000\nL Z+30 R0 FMAX M3\n${slot()}`);
    expect(await measure(program)).toMatchObject({ isCertain: false, feedS: 0, tools: [] });
  });
});

describe('spindle power', () => {
  // 14.4 cm³/min is 240 mm³/s. At 2.5 J/mm³ that is 0.6 kW at the cut, and 0.75 kW at the motor.
  const setup = { material: 2.5 };
  const run = async (spindle: object, body = slot(), more = {}) =>
    (await verifyText(milling(body), { setup, machine: { spindle }, ...more })).report;

  test('warns once for a cause, with a feed that then passes', async () => {
    const twoSlots = (feed?: number) => `${slot(feed)}\nL Y+32 FMAX\nL X-10`;
    const { findings, verdict } = await run({ powerKw: 0.5 }, twoSlots());
    expect(verdict).toBe('warn');
    expect(findings).toMatchObject([{ code: 'spindle-power', block: 8, tool: 1, count: 2 }]);
    const [rate, kw, feed] = /([\d.]+) cm³.*about ([\d.]+) kW.*to F(\d+)/
      .exec(findings[0].message)!
      .slice(1)
      .map(Number);
    expectNear(rate, 14.4, 0.04);
    expectNear(kw, 0.75, 0.04);
    expectNear(feed, 400, 0.06);
    expect((await run({ powerKw: 0.5 }, twoSlots(feed))).findings).toEqual([]);
  });

  test('passes just within the limit, which depends on the efficiency', async () => {
    const { findings, checks } = await run({ powerKw: 0.78 });
    expect(findings).toEqual([]);
    expect(checks).toContainEqual({ name: 'spindle-power', ran: true });
    expect((await run({ powerKw: 0.78, efficiency: 0.7 })).verdict).toBe('warn');
  });

  test('is limited by torque at a low speed', async () => {
    // 3 Nm at 2000 rpm is 0.628 kW.
    const { findings } = await run({ powerKw: 10, torqueNm: 3 });
    expect(findings[0].message).toContain("0.628 kW that the spindle's torque gives at S2000");
  });

  test('lets a brief peak pass', async () => {
    const nick = 'L X+30 Y+20 FMAX\nL Z+0 FMAX\nL Z-1 F1000';
    expect((await run({ powerKw: 0.5 }, nick)).findings).toEqual([]);
  });

  test('is skipped without its data, and then nothing is measured', async () => {
    const { report, artifacts } = await verifyText(milling(slot()), { setup });
    const reason = 'The machine profile gives no spindle power.';
    expect(report.checks).toContainEqual({ name: 'spindle-power', ran: false, reason });
    expect(artifacts.map(({ name }) => name)).toEqual(['stock.stl']);
  });

  test('gives the same report whether or not the series is asked for', async () => {
    const spindle = { powerKw: 0.5 };
    expect(await run(spindle, slot(), { removal: true })).toEqual(await run(spindle));
  });

  test('is judged for each machine of a comparison', async () => {
    const machines = [5, 0.5, 4].map((powerKw) => ({ machine: { spindle: { powerKw } } }));
    const { rows } = await compareMachines(requestOf(milling(slot()), { setup }), machines);
    expect(rows.map(({ fit }) => fit)).toEqual(['fits', 'unfit', 'fits']);
  });

  test.each(['cheese', 2200, 0])('refuses the material %p, naming the choices', (material) => {
    expect(setupSchema.safeParse({ material }).error?.message).toContain('mild-steel');
  });
});
