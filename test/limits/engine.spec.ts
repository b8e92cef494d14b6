import { LIMITS, parseJsonOrRefuse, setupSchema } from '@proveout/contracts';
import { readStl } from '@proveout/geometry';
import { milling, numbered } from '../../libs/verify/src/testing/verify-text';
import { underCap, type Job } from './under-cap';

const STOCK: Job['request'] = { setup: { stock: { box: { min: [0, 0, -20], max: [60, 40, 0] } } } };
const FIVE_AXES = { ...STOCK, machine: 'generic-5axis-ac-table' };

/** A bar separates blocks. */
const job = (blocks: string, request = STOCK, files = {}): Job => ({
  texts: { 'JOB.H': milling(`L X+10 Y+10 F500\n${blocks.replaceAll(' | ', '\n')}`), ...files },
  request,
});

const runaway = (blocks: string) =>
  `LBL 1 | Q1 = Q1 + 1 | ${blocks} | FN 11: IF +Q1 GT +0 GOTO LBL 1`;

const LEVELS = 'Q200=2 Q203=0 Q204=10';
const TINY_TOOL = 'TOOL DEF 2 L+0 R+0.0001 | TOOL CALL 2 Z S2000 | M3';
const DRILL = `CYCL DEF 200 DRILL ${LEVELS} Q201=-50 Q206=100 Q202=0.001 Q210=0 Q211=0`;
const pocket = (depthMm: number, infeedMm: number) =>
  `CYCL DEF 251 POCKET ${LEVELS} Q215=0 Q218=40 Q219=30 Q220=0 Q368=0 Q224=0 Q367=0 Q207=500 Q351=1 Q201=${-depthMm} Q202=${infeedMm} Q369=0 Q206=100 Q338=0 Q370=1 Q366=0 Q385=500`;
const grid = (side: number) =>
  `CYCL DEF 221 GRID ${LEVELS} Q225=0 Q226=0 Q237=1 Q238=1 Q242=${side} Q243=${side} Q224=0`;
const roughOut = (contour: string) =>
  'CYCL DEF 14.0 CONTOUR | CYCL DEF 14.1 CONTOUR LABEL 5 | ' +
  'CYCL DEF 20 DATA Q1=-6 Q2=1 Q3=0 Q4=0 Q5=0 Q6=2 Q7=20 Q8=0 Q9=1 | ' +
  'CYCL DEF 22 ROUGH Q10=4 Q11=100 Q12=300 Q18=0 Q19=0 | CYCL CALL | M2 | ' +
  `LBL 5 | L X+0 Y+0 RR | ${contour} | LBL 0`;

const EXCEEDED: [string, Job, number | string][] = [
  ['a long line', job(`;${'x'.repeat(70_000)}`), LIMITS.blockBytes],
  ['a long number', job(`Q1 = ${'1'.repeat(40)}`), LIMITS.numberDigits],
  ['a far coordinate', job('L X+100000'), LIMITS.coordinateMm],
  ['deep brackets', job(`Q1 = ${'('.repeat(9000)}1${')'.repeat(9000)}`), LIMITS.formulaNesting],
  ['a long sum', job(`Q1 = 1${' + 1'.repeat(9000)}`), LIMITS.formulaOperands],
  ['a long text', job(`DECLARE STRING QS1 = "${'B'.repeat(9000)}"`), LIMITS.textCharacters],
  ['tiny pecks', job(`${DRILL} | CYCL CALL`), LIMITS.infeeds],
  ['a tiny plunging depth', job(`${pocket(50, 0.001)} | CYCL CALL`), LIMITS.infeeds],
  ['a tiny step-over', job(`${TINY_TOOL} | ${pocket(5, 5)} | CYCL CALL`), LIMITS.stepovers],
  [
    'a helix of tiny pitch',
    job(`CYCL DEF 208 BORE ${LEVELS} Q201=-50 Q206=99 Q334=0.001 Q335=14 Q342=0 | CYCL CALL`),
    LIMITS.turns,
  ],
  [
    'unwinding a rotary axis',
    job('LBL 1 | L IC+99999 FMAX | CALL LBL 1 REP 40 | L C+0', FIVE_AXES),
    LIMITS.turns,
  ],
  ['a vast pattern', job(`${DRILL} | ${grid(99_999)}`), LIMITS.patternPoints],
  [
    'a vast PATTERN DEF',
    job('PATTERN DEF PAT1( X+0 Y+0 DX+1 DY+1 NUMX99999 NUMY99999 ROT+0 ROTX+0 ROTY+0 Z+0 )'),
    LIMITS.patternPoints,
  ],
  [
    'a pattern of costly pockets',
    job(`${pocket(10, 0.5)} | ${grid(300)}`),
    `${LIMITS.derivedMoves / 1e6} million moves`,
  ],
  ['a vast SL pocket', job(roughOut('L Y+99999 | L X+99999 | L Y+0 | L X+0')), LIMITS.pocketPasses],
  [
    'loops in an SL contour',
    job(roughOut('LBL 6 | LBL 7 | L IX+0.01 | CALL LBL 7 REP 999 | CALL LBL 6 REP 999')),
    LIMITS.contourElements,
  ],
  ['a long FK chain', job(Array(2001).fill('FL IX+0.01 IY+0').join('\n')), LIMITS.freeElements],
  [
    'nested repeats',
    job('LBL 1 | CALL LBL 1 REP 65534 | CALL LBL 1 REP 65534'),
    `${LIMITS.repeatedBlocks / 1e6} million repeated`,
  ],
  [
    'a runaway loop with FN 18',
    job(runaway('FN 18: SYSREAD Q2 = ID270 NR1 IDX1')),
    LIMITS.unforeseenRepeats,
  ],
  ['a runaway loop with a fault', job(runaway('Q2 = 1 / 0')), LIMITS.unforeseenRepeats],
  [
    'ever new tools',
    job('LBL 1 | Q1 = Q1 + 1 | TOOL DEF Q1 L+0 R+1 | CALL LBL 1 REP 9999'),
    LIMITS.tools,
  ],
  [
    'a grid too fine for its blank',
    job('L Z-1', { setup: { stock: { box: { min: [0, 0, -9999], max: [9999, 9999, 0] } } } }),
    'does not fit in memory',
  ],
];

const OUT_OF_RANGE: [string, Job][] = [
  'Q1 = 10 ^ 400',
  'Q1 = 10 ^ 300 | L X+20 Z-1 FUQ1',
  'Q1 = SQRT ( 0 - 1 ) | L X+Q1',
  'Q1 = 360 * 10 ^ 9 | CC X+20 Y+20 | CP IPA+Q1 IZ-1 DR+',
  'Q1 = 360 * 10 ^ 9 | L C+Q1',
  'Q1 = 10 ^ 300 | PLANE SPATIAL SPA+Q1 SPB+0 SPC+0 TURN FMAX | L X+20',
].map((blocks) => [blocks, job(blocks, FIVE_AXES)]);

const table = (heading: string, rows: number) =>
  `BEGIN DATA MM\n${heading}\n${'1\n'.repeat(rows)}[END]\n`;
const WIDE = Array.from({ length: 5000 }, (_, column) => `C${column}`).join('\t');
const FAR_MESH = 'solid\nvertex 0 0 0\nvertex 1e30 0 0\nvertex 0 1 0\nendsolid';

const REFUSED: [string, Job, number][] = [
  ['a long table', job('', STOCK, { 'TOOL.T': table('T\tR', 200_001) }), LIMITS.tableRows],
  [
    'a wide table',
    job('FN 26: TABOPEN A.TAB', STOCK, { 'A.TAB': table(WIDE, 1001) }),
    LIMITS.tableCells,
  ],
  [
    'a long format file',
    job('FN 16: F-PRINT A.A / B.A', STOCK, { 'A.A': '"x";\n'.repeat(60_000) }),
    LIMITS.formatFileBytes / 2 ** 20,
  ],
  [
    'a mesh out of range',
    job('', { setup: { fixtures: [{ stl: 'A.STL' }] } }, { 'A.STL': FAR_MESH }),
    LIMITS.coordinateMm,
  ],
];

const TINY_FEED = job('Q1 = 10 ^ ( 0 - 300 ) | L X+20 FQ1');
const HUGE_TOOL = job('TOOL DEF 2 L+0 R+99999 | TOOL CALL 2 Z S2000 | L Z-5 M3');
const MANY_FAULTS = job(Array(3000).fill('L X+1 X+2').join('\n'));
const LONG_PRINTOUT = job('LBL 1 | FN 16: F-PRINT A.A / B.A | CALL LBL 1 REP 9999', STOCK, {
  'A.A': `"${'x'.repeat(999)}";\n`.repeat(200),
});
const LONG_LOOP = {
  texts: {
    'JOB.H': numbered(
      `FN 18: SYSREAD Q2 = ID10 NR1\nLBL 1\nQ1 = Q1 + 1\nFN 12: IF +Q1 LT +200000 GOTO LBL 1`,
    ),
  },
  request: STOCK,
};

const outcomeOf = underCap([
  ...[...EXCEEDED, ...OUT_OF_RANGE, ...REFUSED].map(([, each]) => each),
  ...[TINY_FEED, HUGE_TOOL, MANY_FAULTS, LONG_PRINTOUT, LONG_LOOP],
]);

const findingsOf = (each: Job, code: string) =>
  outcomeOf(each).report?.findings.filter((finding) => finding.code === code);

test.each(EXCEEDED)('%s is limit-exceeded, and the limit is named', (_, each, named) => {
  expect(findingsOf(each, 'limit-exceeded')).toMatchObject([
    { message: expect.stringContaining(String(named)) },
  ]);
  expect(outcomeOf(each).report?.verdict).toMatch(/incomplete|fail/);
});

test.each(OUT_OF_RANGE)('%s is an arithmetic error', (_, each) => {
  expect(findingsOf(each, 'arithmetic')).toHaveLength(1);
});

test.each(REFUSED)('%s is refused, and the limit is named', (_, each, named) => {
  expect(outcomeOf(each).refusal).toContain(String(named));
});

test('a feed too small to program is no feed', () => {
  expect(findingsOf(TINY_FEED, 'feed-missing')).toHaveLength(1);
});

test('a tool of 200 m faces the blank', () => {
  expect(outcomeOf(HUGE_TOOL).report?.stock.removedMm3).toBeCloseTo(60 * 40 * 5, -2);
});

test('faults past those that are listed are still counted', () => {
  const findings = findingsOf(MANY_FAULTS, 'syntax') ?? [];
  expect(findings).toHaveLength(LIMITS.findingsOfAKind);
  expect(findings.reduce((sum, { count }) => sum + count, 0)).toBe(3000);
});

test('2 GB of printed output is cut short, and the report says so', () => {
  expect(outcomeOf(LONG_PRINTOUT).report?.assumptions).toContain(
    'The printed output is cut short.',
  );
});

test('a long loop that only counts is within the limits', () => {
  expect(findingsOf(LONG_LOOP, 'limit-exceeded')).toEqual([]);
});

test('a mesh with one triangle too many is refused before it is read', () => {
  const triangles = LIMITS.meshTriangles + 1;
  // Pages that are never touched take no memory.
  const bytes = Buffer.alloc(84 + 50 * triangles);
  bytes.writeUInt32LE(triangles, 80);
  expect(readStl(bytes)).toEqual({ fault: `it has more than ${LIMITS.meshTriangles} triangles` });
});

test.each([
  ['too large', ' '.repeat(LIMITS.jsonBytes + 1), /limit of 4 MB/],
  ['deeply nested', `{"datum":${'['.repeat(20_000)}${']'.repeat(20_000)}}`, /not valid: datum/],
  ['with too many fixtures', JSON.stringify({ fixtures: Array(501).fill({ stl: 'a' }) }), /500/],
  ['with many faults', JSON.stringify({ tools: Array(1000).fill(0) }), /; and 980 more$/],
])('a setup %s is refused in a few lines', (_, text, cause) => {
  expect(() => parseJsonOrRefuse(setupSchema, Buffer.from(text), 'The setup')).toThrow(cause);
});
