// Sound jobs for the fuzzer to spoil. A job's files are Latin-1 strings, a character to a byte.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { geometry } from './engine.mjs';

const LONGEST_SEED_BYTES = 30_000;

const numbered = (name, body, unit = 'MM') =>
  `BEGIN PGM ${name} ${unit}|${body}|END PGM ${name} ${unit}`
    .split(/\s*\|\s*/)
    .map((block, number) => `${number} ${block.replace(/ (Q\d+=)/g, ' ~\n  $1')}\n`)
    .join('');

const BLANK = 'BLK FORM 0.1 Z X+0 Y+0 Z-12|BLK FORM 0.2 X+40 Y+30 Z+0';
const START = 'TOOL CALL 1 Z S2000|L Z+30 R0 FMAX M3';
const milling = (body) => numbered('JOB', `${BLANK}|TOOL DEF 1 L+0 R+3|${START}|${body}`);
const withListedTool = numbered(
  'JOB',
  `${BLANK}|${START}|L X-8 Y+15 FMAX|L Z-2 F300|L X+48|L Z+30 FMAX M30`,
);

const table = (name, ...rows) =>
  [
    `BEGIN ${name} MM`,
    ...rows.map((row) => row.replace(/(\S+) ?/g, (_, cell) => cell.padEnd(9))),
    '[END]\n',
  ].join('\n');

const DRILLING =
  'CYCL DEF 200 DRILLING Q200=2 Q201=-6 Q206=200 Q202=3 Q210=0 Q203=0 Q204=20 Q211=0';

const PROGRAMS = {
  paths: `L X-10 Y-10 FMAX|L Z-3 F400|APPR LCT X+3 Y+3 R2 RL|L Y+27|RND R4|L X+37|CHF 2|L Y+15|
    CR X+30 Y+8 R+7 DR-|CT X+20 Y+4|L X+3 Y+3|DEP LT LEN 8|L Z+5 FMAX|CC X+20 Y+15|
    LP PR+5 PA+0 FMAX|L Z+0|CP IPA+720 IZ-2 DR+|C X+15 Y+15 DR+|L Z+30 FMAX M30`,
  'free contour': `L X+5 Y+5 FMAX|L Z-2 F300|FPOL X+5 Y+5|FL AN+0|FCT DR+ R5|FLT X+35 Y+25 AN+90|
    FL PR+20 PA+90|L Z+30 FMAX`,
  'fixed cycles': `${DRILLING}|L X+6 Y+6 FMAX M99|
    CYCL DEF 220 POLAR PATTERN Q216=20 Q217=15 Q244=20 Q245=0 Q246=360 Q247=0 Q241=3 Q200=2 Q203=0 Q204=20 Q301=1|
    CYCL DEF 4.0 POCKET MILLING|CYCL DEF 4.1 SET UP 2|CYCL DEF 4.2 DEPTH -4|CYCL DEF 4.3 PLNGNG 2 F100|
    CYCL DEF 4.4 X16|CYCL DEF 4.5 Y12|CYCL DEF 4.6 F400 DR- RADIUS 4|L X+20 Y+15 FMAX|L Z+2 FMAX M99|
    CYCL DEF 252 POCKET Q215=0 Q223=14 Q368=0.5 Q207=400 Q351=1 Q201=-6 Q202=3 Q369=0.3 Q206=90 Q338=0 Q200=2 Q203=0 Q204=20 Q370=1 Q366=0 Q385=300|
    CYCL CALL|L Z+30 FMAX`,
  'contour pocket': `CYCL DEF 14.0 CONTOUR|CYCL DEF 14.1 LABEL 1|
    CYCL DEF 20 CONTOUR DATA Q1=-3 Q2=1 Q3=0 Q4=0 Q5=0 Q6=2 Q7=20 Q8=0 Q9=1|
    CYCL DEF 22 ROUGH-OUT Q10=3 Q11=100 Q12=300 Q18=0 Q19=0|CYCL CALL|L Z+30 FMAX M2|
    LBL 1|L X+5 Y+5 RR|L Y+25|L X+30|RND R5|L Y+5|L X+5|LBL 0`,
  parameters: `FN 0: Q1 = +0|LBL 1|Q2 = 20 + 9 * COS (Q1 * 90)|Q3 = 15 + SQRT 49 * SIN (Q1 * 90)|
    FN 4: Q4 = +Q2 DIV +10|L X+Q2 Y+Q3 FMAX|CALL LBL 3|FN 1: Q1 = +Q1 + +1|FN 12: IF +Q1 LT +3 GOTO LBL 1|
    FN 9: IF +0 EQU +0 GOTO LBL 2|L Z-50 FMAX|L X+0|LBL 2|M30|LBL 3|L Z-Q4 F200|L Z+5 FMAX|LBL 0`,
  transformations: `CYCL DEF 7.0 DATUM SHIFT|CYCL DEF 7.1 X+20|CYCL DEF 7.2 Y+15|CYCL DEF 11.0 SCALING|
    CYCL DEF 11.1 SCL 0.8|CYCL DEF 8.0 MIRROR IMAGE|CYCL DEF 8.1 X|LBL 1|CYCL DEF 10.0 ROTATION|
    CYCL DEF 10.1 IROT+40|L X+8 Y+0 FMAX|L Z-1 F200|L IX+4|L Z+5 FMAX|CALL LBL 1 REP 2|
    CYCL DEF 9.0 DWELL TIME|CYCL DEF 9.1 DWELL 1`,
  tilting: `L Z+100 FMAX|PLANE SPATIAL SPA+20 SPB+0 SPC+0 TURN MB MAX FMAX|L X-8 Y+0 FMAX|L Z-1 F500|L X+48|
    L Z+80 FMAX|PLANE RESET TURN MB MAX FMAX|M128|L X+20 Y+20 Z+5 A+5 F800|
    LN X+22 Y+20 Z-1 NX+0 NY+0 NZ+1 TX+0 TY+0.1 TZ+0.995|L Z+60 A+0|M129`,
  probing: `TOOL DEF 9 L+0 R+1.5|TOOL CALL 9 Z|TCH PROBE 0.0 PLANE Q7 Z-|TCH PROBE 0.1 X+20 Y+15 Z+5|
    L Z+30 FMAX|${START}|Q8 = Q7 - 1|L X+9 Y+9 FMAX|L Z+Q8 F200|L Z+30 FMAX`,
};

const ISO = `G30 G17 X+0 Y+0 Z-12|G31 G90 X+40 Y+30 Z+0|G99 T1 L+0 R+3|T1 G17 S2000|G00 G40 Z+30 M3|X-10 Y-10|
  G01 Z-2 F300|G41 X+3 Y+3|Y+27|G25 R4|X+30|I+30 J+20|G02 X+37 Y+20|G01 Y+3|G40 X+50 Y-10|
  D00 Q1 P01 +30|L1,0|M30|G98 L1|G00 Z+Q1|G98 L0`;

const box = (min, max) => geometry.meshOfBox({ min, max });
const binaryStl = (mesh) => Buffer.from(geometry.writeStl(mesh)).toString('latin1');

function asciiStl({ positions, triangles }) {
  const facets = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const corners = [...triangles.slice(at, at + 3)].map(
      (vertex) => `vertex ${positions.slice(3 * vertex, 3 * vertex + 3).join(' ')}\n`,
    );
    facets.push(`facet normal 0 0 0\nouter loop\n${corners.join('')}endloop\nendfacet\n`);
  }
  return `solid part\n${facets.join('')}endsolid part\n`;
}

const json = (value) => JSON.stringify(value, null, 1);
const holder = [{ radius: 10, topRadius: 14, length: 20 }];
const TOOL = {
  number: 1,
  shape: 'bull',
  radius: 3,
  cornerRadius: 1,
  fluteLength: 12,
  stickOut: 30,
};

/** The first file of each is its main one. Every one of them is proved as `pass` or `warn`. */
export const OWN_SEEDS = {
  ...Object.fromEntries(
    Object.entries(PROGRAMS).map(([name, body]) => [name, { 'JOB.H': milling(body) }]),
  ),
  'DIN/ISO': {
    'JOB.I': `%JOB G71 *\n${ISO.split(/\|\s*/)
      .map((block, at) => `N${10 * at + 10} ${block} *\n`)
      .join('')}N99999999 %JOB G71 *\n`,
  },
  'calls and tables': {
    'JOB.H': milling(`SEL TABLE "ZERO"|CYCL DEF 7.0 DATUM SHIFT|CYCL DEF 7.1 #1|CALL PGM SUB|M30`),
    'SUB.H': numbered('SUB', `SEL PATTERN "HOLES"|${DRILLING}|CYCL CALL PAT F800|L Z+30 FMAX`),
    'ZERO.D': table('ZERO.D', 'D X Y Z', '0 +0 +0 +0', '1 +5 +4 +0'),
    'HOLES.PNT': table('HOLES.PNT', 'NR X Y Z', '0 +5 +5 +0', '1 +20 +9 +0'),
  },
  pallet: {
    'NIGHT.P': table(
      'NIGHT.P',
      'NR PAL/PGM NAME X Y Z',
      '0 PAL P1 100 50 -300',
      '1 PGM JOB.H 0 0 0',
    ),
    'JOB.H': withListedTool,
    'TOOL.T': table('TOOL.T', 'T NAME L R R2 DR LCUTS', '1 MILL +80 +3 +0.5 +0 +12'),
  },
  'CAM tool list': {
    'JOB.H': withListedTool,
    'tools.csv': 'Tool number;Name;Diameter;Flute length\n1;"End mill";6,0;12\n2;Drill;5;30\n',
  },
  meshes: {
    'JOB.H': milling('L X-30 Y+15 FMAX|L Z-2 F300|L X+70|L Z+30 FMAX'),
    'setup.json': json({
      stock: { stl: 'blank.stl' },
      design: { stl: 'part.stl', toleranceMm: 3 },
      fixtures: [{ stl: 'part.stl', offset: [0, 0, -12] }],
    }),
    'blank.stl': binaryStl(box([0, 0, -12], [40, 30, 0])),
    'part.stl': asciiStl(box([0, 0, -12], [40, 30, -2])),
  },
  'setup and machine': {
    'JOB.H': withListedTool,
    'setup.json': json({
      datum: [200, 150, -400],
      stock: { cylinder: { axis: 'z', radius: 20, from: -12, to: 0 } },
      material: 2.5,
      tools: [{ ...TOOL, holder }],
      fixtures: [{ name: 'vice', box: { min: [-30, -30, -40], max: [30, 30, -12] } }],
    }),
    'machine.json': readFileSync(
      new URL('../../examples/machines/bay-3.json', import.meta.url),
      'latin1',
    ),
  },
};

/** Read alone: the engine takes no such file. */
export const SETUP_TOOLS_CSV = 'number,shape,radius,fluteLength\n1,flat,3,12\n2,ball,2,8\n';

/** Each short program in a folder's tree, as a job of its own. */
export function seedsIn(folder) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => /\.[hi]$/i.test(path))
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), 'latin1')])
      .filter(([, text]) => text.length <= LONGEST_SEED_BYTES)
      .map(([path, text]) => [path, { [basename(path)]: text }]),
  );
}
