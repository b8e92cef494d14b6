import fc from 'fast-check';
import { meshOfBox } from '@proveout/geometry';
import { align } from './alignment';
import { hunksOf } from './hunks';
import { compareParts, compareRuns } from './index';

const numbered = (blocks: string[]) =>
  ['BEGIN PGM P MM', ...blocks, 'END PGM P MM'].map((block, n) => `${n} ${block}`);

/** A run of these lines, with a finding at each of the given line numbers. */
function run(lines: string[], faults: Record<number, string> = {}, name = 'P.H') {
  const text = lines.join('\n');
  const findings = Object.entries(faults).map(([line, message]) => ({
    ...{ code: 'rapid-into-stock', severity: 'error', count: 1, file: name, message },
    ...{ line: Number(line), text: lines[Number(line) - 1] },
  }));
  const report = { inputs: [{ name, sha256: text }], findings, tools: [], time: {} };
  return { report, read: async () => new TextEncoder().encode(text) } as never;
}

describe('text', () => {
  test('the edits turn one file into the other, and the hunks show each line once and truly', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { maxLength: 30 });
    fc.assert(
      fc.property(lines, lines, (before, after) => {
        const { edits } = align(before, after);
        const patched = [...before];
        for (const { after: at, removed, added } of edits) {
          patched.splice(at, removed, ...after.slice(at, at + added));
        }
        expect(patched).toEqual(after);
        const shown = hunksOf(edits, before, after).hunks.flat();
        for (const [side, file] of Object.entries({ before, after })) {
          const own = shown.filter((line) => line[side] !== null);
          expect(own.map(({ text }) => text)).toEqual(own.map((line) => file[line[side] - 1]));
          expect(new Set(own.map((line) => line[side])).size).toBe(own.length);
        }
      }),
      { seed: 9 },
    );
  });

  test('renumbering is no edit unless asked, and a row number of a table is', async () => {
    const [before, after] = [1, 10].map((step) =>
      run(['BEGIN PGM P MM', 'L X+1', '/ L X+2'].map((block, n) => `${n * step} ${block}`)),
    );
    expect((await compareRuns(before, after)).files).toMatchObject([{ status: 'renumbered' }]);
    expect((await compareRuns(before, after, { comparesBlockNumbers: true })).files).toMatchObject([
      { status: 'edited', addedLines: 2 },
    ]);
    const [one, two] = ['1 +5', '2 +5'].map((row) => run(['BEGIN TOOL.T MM', 'T R', row]));
    expect((await compareRuns(one, two)).files).toMatchObject([{ status: 'edited' }]);
  });

  test('a file that changes throughout is bounded, and says so', async () => {
    const [before, after] = ['X', 'Y'].map((axis) =>
      run(numbered(Array.from({ length: 20_000 }, (_, n) => `L ${axis}+${n}`))),
    );
    const [file] = (await compareRuns(before, after)).files;
    expect(file).toMatchObject({ isCoarse: true, isCutShort: true, addedLines: 20_000 });
    expect(file.hunks.flat().length).toBeLessThan(1000);
  });
});

describe('findings', () => {
  const BLOCKS = ['L Z-1 FMAX', 'L X+1', 'L Z-1 FMAX', 'L X+2'];
  const findingsOf = async (before, after) => (await compareRuns(before, after)).findings;

  test('are followed across shifted lines and a new name', async () => {
    const before = run(numbered(BLOCKS), { 2: 'Cuts, after block 1.' });
    const after = run(numbered(['; NEW', ...BLOCKS]), { 3: 'Cuts, after block 2.' }, 'Q.H');
    expect(await findingsOf(before, after)).toEqual({
      came: [],
      went: [],
      altered: [],
      unchanged: 1,
    });
  });

  test('a like fault at another block that was there before is a new one', async () => {
    const before = run(numbered(BLOCKS), { 2: 'Cuts at X0.' });
    const after = run(numbered(['; NEW', '; NEW', ...BLOCKS]), { 6: 'Cuts at X1.' });
    expect(await findingsOf(before, after)).toMatchObject({
      came: [{ line: 6 }],
      went: [{ line: 2 }],
    });
  });

  test('one that survives an edit of its block is altered', async () => {
    const before = run(numbered(BLOCKS), { 2: 'Cuts 1 mm.' });
    const after = run(numbered(BLOCKS.with(0, 'L Z-3 FMAX')), { 2: 'Cuts 3 mm.' });
    expect(await findingsOf(before, after)).toMatchObject({
      came: [],
      altered: [{ after: { message: 'Cuts 3 mm.' } }],
    });
  });
});

describe('parts', () => {
  const block = (x: number, z: number) => meshOfBox({ min: [0, 0, 0], max: [x, 20, z] });

  test('gives the greatest difference each way', () => {
    const { more, less } = compareParts(block(30, 10), block(32, 9.5), 0.5)!;
    expect(more!.distanceMm).toBeCloseTo(2, 3);
    expect(more!.position[0]).toBeCloseTo(32, 3);
    expect(less!.distanceMm).toBeCloseTo(0.5, 3);
  });

  test('finds none between equal parts', () => {
    expect(compareParts(block(30, 10), block(30, 10), 0.5)).toMatchObject({
      more: undefined,
      less: undefined,
    });
  });
});
