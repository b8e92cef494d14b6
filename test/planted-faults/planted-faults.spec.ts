import { verify } from '@proveout/verify';
import { BLANK_MM, harmOf } from './height-field';
import { designOf, heightOf, PARTS, TOOLS } from './parts';

/** Each gives every faulty form of a block. */
const FAULTS: Record<string, (block: string) => string[]> = {
  'a dropped minus sign': (block) =>
    [...block.matchAll(/-/g)].map(
      ({ index }) => `${block.slice(0, index)}+${block.slice(index + 1)}`,
    ),
  'a missing retract': (block) => (/^L Z\+\d+ FMAX$/.test(block) ? [''] : []),
  'a missing M3': (block) => (block.endsWith(' M3') ? [block.slice(0, -3)] : []),
  'a wrong tool': (block) =>
    TOOLS.map(({ number }) => block.replace(/^TOOL CALL \d+/, `TOOL CALL ${number}`)).filter(
      (changed) => changed !== block,
    ),
};

async function reportOf(blocks: string[], treads) {
  const { x, y, depth } = BLANK_MM;
  const blank = [`BLK FORM 0.1 Z X+0 Y+0 Z-${depth}`, `BLK FORM 0.2 X+${x} Y+${y} Z+0`];
  const text = ['BEGIN PGM JOB MM', ...blank, ...blocks.filter(Boolean), 'END PGM JOB MM']
    .map((block, number) => `${number} ${block}\n`)
    .join('');
  const files = { 'JOB.H': Buffer.from(text), 'part.stl': designOf(treads) };
  const { report } = await verify({
    main: 'JOB.H',
    files: { names: () => Object.keys(files), read: (name) => files[name] },
    setup: { tools: TOOLS, design: { stl: 'part.stl' } },
    resolutionMm: 2,
    frames: false,
  });
  return report;
}

it.each(PARTS)('passes the $name as it is written', async ({ blocks, treads }) => {
  expect(harmOf(blocks, TOOLS, heightOf(treads))).toEqual([]);
  expect((await reportOf(blocks, treads)).verdict).toBe('pass');
});

it.each(Object.keys(FAULTS))(
  'reports %s wherever it does harm, and nowhere else',
  async (fault) => {
    const [expected, found]: Record<string, string[]>[] = [{}, {}];
    for (const { name, blocks, treads } of PARTS) {
      for (const [at, block] of blocks.entries()) {
        for (const faulty of FAULTS[fault](block)) {
          const planted = blocks.map((each, index) => (index === at ? faulty : each));
          const place = `${name}, block ${at + 3}: ${faulty}`;
          const { findings } = await reportOf(planted, treads);
          const codes = findings
            .filter(({ severity }) => severity !== 'info')
            .map(({ code }) => code);
          expected[place] = harmOf(planted, TOOLS, heightOf(treads)).sort();
          found[place] = [...new Set(codes)].sort();
        }
      }
    }
    expect(found).toEqual(expected);
    const harms = Object.values(expected).map((harm) => harm.length > 0);
    expect(new Set(harms)).toEqual(new Set([true, false]));
  },
);
