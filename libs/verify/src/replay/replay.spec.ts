import { volumeOfMesh } from '@proveout/geometry';
import { PATH, record, Timeline, verify, type VerifyRequest } from '..';
import { BLANK, milling, numbered, requestOf } from '../testing/verify-text';

const BLANK_MM3 = 60 * 40 * 20;

/** Block 8 runs 40 mm at 10 mm/s, 3 mm deep. */
const SLOT = milling('L X+10 Y+20 FMAX\nL Z-3 F600\nL X+50\nL Z+30 FMAX');

async function replayOf(program: string, more: Partial<VerifyRequest> = {}, otherFiles = {}) {
  const request = requestOf(program, more, otherFiles);
  const { recording, stock } = await record(request);
  const timeline = new Timeline(recording);
  return {
    recording,
    timeline,
    stock: stock!,
    report: (await verify(request)).report,
    /** A share of the way through the last move of a block. */
    within: (block: number, share: number) => ({
      step: recording.steps.blocks.lastIndexOf(block),
      share,
    }),
    removedMm3: async (moment, grain: 'fine' | 'coarse' = 'fine') =>
      BLANK_MM3 - volumeOfMesh((await stock!.stockAt(moment, grain))!),
  };
}

const near = (values: readonly number[], digits = 3) =>
  values.map((value) => expect.closeTo(value, digits));

function expectWithin(share: number, actual: number, expected: number) {
  expect(Math.abs(actual / expected - 1)).toBeLessThan(share);
}

describe('a slot', () => {
  const slotMm3 = (lengthMm: number) => 3 * (8 * lengthMm + Math.PI * 16);

  test('is cut as far as the tool has come, forward and back, on either grid', async () => {
    const { within, removedMm3, timeline } = await replayOf(SLOT);
    for (const share of [0.25, 0.5, 1, 0.1]) {
      expectWithin(0.005, await removedMm3(within(8, share)), slotMm3(40 * share));
      expectWithin(0.01, await removedMm3(within(8, share), 'coarse'), slotMm3(40 * share));
    }
    expect(await removedMm3(timeline.start)).toBeCloseTo(0, 1);
  });

  test('has the tool at its place, with the block and its feeds', async () => {
    const { within, timeline, recording } = await replayOf(SLOT);
    const pose = timeline.poseAt(within(8, 0.5));
    expect(pose).toMatchObject({ file: 'JOB.H', line: 9, block: 8, programmedFeed: 600 });
    expect(pose).toMatchObject({ tip: near([30, 20, -3]), direction: near([0, 0, 1]) });
    expect(pose.reachedFeed).toBeGreaterThan(580);
    expect(pose.reachedFeed).toBeLessThanOrEqual(600.001);
    expect(timeline.poseAt(timeline.momentAt(pose.timeS + 1)).tip[0]).toBeCloseTo(40, 0);
    const { points, kinds } = recording.path;
    const segment = Math.floor(pose.segmentsRun);
    expect(pose.segmentsRun - segment).toBeCloseTo(0.5);
    expect([...points.subarray(3 * segment, 3 * segment + 6)]).toEqual([10, 20, -3, 50, 20, -3]);
    expect([...kinds.subarray(segment)]).toEqual([PATH.feed, PATH.rapid]);
  });

  test('steps block by block, and goes to a line or the next that moves', async () => {
    const { within, timeline } = await replayOf(SLOT);
    expect(timeline.stepBlock(within(8, 0.5), 1)).toEqual(within(8, 1));
    expect(timeline.stepBlock(within(8, 1), 1)).toEqual(within(9, 1));
    expect(timeline.stepBlock(within(8, 1), -1)).toEqual(within(7, 1));
    expect(timeline.stepBlock(timeline.start, -1)).toEqual(timeline.start);
    expect(timeline.stepBlock(timeline.end, 1)).toEqual(timeline.end);
    expect(timeline.momentOfLine('JOB.H', 9)).toEqual(within(8, 1));
    expect(timeline.momentOfLine('JOB.H', 2)).toEqual(within(4, 1));
    expect(timeline.momentOfLine('OTHER.H', 1)).toBeUndefined();
  });

  test('drops a request for a newer one', async () => {
    const { within, stock, timeline } = await replayOf(SLOT);
    await stock.stockAt(timeline.end, 'fine');
    const answers = [0.2, 0.6].map((share) => stock.stockAt(within(8, share), 'fine'));
    expect(await answers[0]).toBeUndefined();
    expectWithin(0.005, BLANK_MM3 - volumeOfMesh((await answers[1])!), slotMm3(24));
  });
});

test('an arc that is cut in pieces takes its share of the ring', async () => {
  const { within, removedMm3 } = await replayOf(
    milling('L X+42 Y+20 FMAX\nL Z-2 F600\nCC X+30 Y+20\nC X+42 Y+20 DR+'),
  );
  for (const share of [0.2, 0.5, 0.7]) {
    const areaMm2 = share * 2 * Math.PI * 12 * 8 + Math.PI * 16;
    expectWithin(0.005, await removedMm3(within(9, share)), 2 * areaMm2);
  }
});

describe('against the report', () => {
  const DRILLING = `TOOL DEF 2 L+0 R+2\nTOOL CALL 2 Z S900\nL Z+30 FMAX M3
    CYCL DEF 1.0 PECKING\nCYCL DEF 1.1 SET UP -2\nCYCL DEF 1.2 DEPTH -9\nCYCL DEF 1.3 PECKG -4
    CYCL DEF 1.4 DWELL 1\nCYCL DEF 1.5 F200\nL X+30 Y+6 FMAX\nL Z+2 FMAX M99`;
  const cut = 'L X+10 Y+20 FMAX\nL Z-3 F600\nL X+40';
  const runs = {
    'tool changes and a cycle': `${cut}\nL Z+30 FMAX\n${DRILLING}`,
    'a helix': `${cut}\nCC X+35 Y+20\nCP IPA+720 IZ-4 DR+`,
    'a stop at an error': `${cut}\nCALL LBL 7\nL Y+30`,
    'a tool that swivels about its tip': `${cut}\nM128\nL X+30 A+25 F500\nL Y+28\nL A+0 C+40`,
    'a turning table': `${cut}\nL C+20 F500\nL X+30`,
    'a probed height that steers a cut': `${cut}\nL Z+5 FMAX\nM5\nTCH PROBE 0.0 REF. PLANE Q5 Z-
      TCH PROBE 0.1 X+30 Y+20 Z+1\nL Z+5 FMAX M3\nQ6 = Q5 - 2\nL Z+Q6 F300\nL X+20`,
  };

  test.each(Object.entries(runs))('%s: the same time and volume', async (_, body) => {
    const { recording, report, timeline, removedMm3 } = await replayOf(milling(body));
    expect(recording.totalS).toBeCloseTo(report.time.totalS, 2);
    expect(recording.colours.slice(1)).toEqual(report.tools.map(({ colour }) => colour));
    // In pieces, as playing cuts it.
    for (const share of [0.6, 0.8, 0.9, 0.97]) {
      await removedMm3(timeline.momentAt(share * recording.totalS));
    }
    expectWithin(0.002, await removedMm3(timeline.end), report.stock!.removedMm3);
  });

  test('the probe meets the floor that was cut before it', async () => {
    const { timeline } = await replayOf(milling(runs['a probed height that steers a cut']));
    expect(timeline.poseAt(timeline.end).tip).toEqual(near([20, 20, -5], 1));
  });

  test('a face names its block and tool, as the stock then stood', async () => {
    const { stock, timeline, within } = await replayOf(milling(runs['tool changes and a cycle']));
    const cutAt = (point, moment = timeline.end) => stock.blockAt(point, moment);
    expect(await cutAt([25, 20, -3])).toMatchObject({ block: 8, mount: { tool: { number: 1 } } });
    expect(await cutAt([32, 6, -5])).toMatchObject({ block: 20, mount: { tool: { number: 2 } } });
    expect(await cutAt([5, 35, 0])).toBeUndefined();
    expect(await cutAt([35, 20, -3], within(8, 0.1))).toBeUndefined();
    const { groups } = (await stock.stockAt(timeline.end, 'coarse'))!;
    expect(new Set(groups)).toEqual(new Set([0, 1, 2]));
  });
});

test('a collision is found at its first touch, with the stock still whole', async () => {
  const { report, timeline, removedMm3 } = await replayOf(
    milling('L X-20 Y+20 FMAX\nL Z-3 FMAX\nL X+30 FMAX'),
  );
  const finding = report.findings.find(({ code }) => code === 'rapid-into-stock')!;
  const moment = timeline.momentOfFinding(finding);
  expect(timeline.poseAt(moment)).toMatchObject({ block: 8, tip: near([-4, 20, -3], 1) });
  expect(finding.contact).toMatchObject({ part: 'cutter', direction: [0, 0, 1] });
  expect(finding.contact!.point[0]).toBeCloseTo(0, 1);
  expect(await removedMm3(moment)).toBeLessThan(0.1);
});

test('a holder that meets a clamp is found by its tip, not by the point of contact', async () => {
  const tools = [{ number: 1, radius: 4, stickOut: 20, holder: [{ radius: 15, length: 30 }] }];
  const fixtures = [{ name: 'tower', box: { min: [50, 0, 0], max: [60, 40, 40] } }];
  const { report, timeline } = await replayOf(
    numbered(`${BLANK}\nTOOL CALL 1 Z S2000\nL X+0 Y+20 Z+5 R0 FMAX M3\nL X+44 F300`),
    { setup: { tools, fixtures } },
  );
  const finding = report.findings.find(({ code }) => code === 'fixture-collision')!;
  const tip = near([50 - 15, 20, 5], 1);
  expect(finding.contact).toMatchObject({ part: 'holder', tip, bodies: ['tower'] });
  expect(timeline.poseAt(timeline.momentOfFinding(finding)).tip).toEqual(tip);
});

test('a holder that swivels into the blank is found at the angle where it touches', async () => {
  const tools = [{ number: 1, radius: 4, stickOut: 20, holder: [{ radius: 20, length: 30 }] }];
  const { report, timeline } = await replayOf(
    numbered(`${BLANK}\nTOOL CALL 1 Z S2000\nL X+30 Y+5 Z+30 R0 FMAX M3\nL Z-10 F300\nM128
      L A-40 F300`),
    { setup: { tools } },
  );
  const finding = report.findings.find(({ code }) => code === 'holder-collision')!;
  // The holder's edge is 20 cos a - 20 sin a above the tip, which is 10 deep.
  const touchDeg = (Math.acos(10 / (20 * Math.SQRT2)) * 180) / Math.PI - 45;
  expect(timeline.poseAt(timeline.momentOfFinding(finding)).angles.A).toBeCloseTo(-touchDeg, 0);
});

test('a face of a repeated block leads to the pass that cut it', async () => {
  const { stock, timeline } = await replayOf(
    milling('L X-10 Y+0 FMAX\nL Z-2 F900\nLBL 1\nL IY+10\nL X+70\nL X-10\nCALL LBL 1 REP 2'),
  );
  const { moment } = (await stock.blockAt([30, 21, -2], timeline.end))!;
  expect(timeline.poseAt(moment).tip[1]).toBe(20);
});

test('with no blank there is a path and no stock', async () => {
  const { stock, timeline } = await replayOf(numbered('L X+0 Y+0 Z+0 FMAX\nL X+10 F60'));
  expect(stock).toBeUndefined();
  expect(timeline.poseAt(timeline.end).tip).toEqual([10, 0, 0]);
});

test('a pallet table is refused, with what to do', async () => {
  await expect(record(requestOf('', { main: 'PAL.P' }))).rejects.toThrow(/one of its programs/);
});
