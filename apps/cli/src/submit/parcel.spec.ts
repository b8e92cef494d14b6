import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packParcel } from './parcel';

const root = mkdtempSync(join(tmpdir(), 'proveout-test-'));
const at = (name: string) => join(root, name);
afterAll(() => rmSync(root, { recursive: true }));

for (const [name, text] of Object.entries({
  'part/A.H': 'CALL PGM SUB',
  'part/B.H': '',
  'part/subs/SUB.H': '',
  'part/TOOL.T': '',
  'part/quote.pdf': '',
  'shop/MILL.T': '',
  'shop/vise.json': '{"fixtures":[{"stl":"vise.stl"}]}',
  'shop/setups/climbs.json': '{"fixtures":[{"stl":"../vise.stl"}]}',
  'shop/vise.stl': '',
})) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(at(name), text);
}

test.each([
  [['part/A.H'], false, ['A.H', 'TOOL.T', 'subs/SUB.H']],
  [['part/subs/SUB.H', 'part/A.H'], false, ['A.H', 'TOOL.T', 'subs/SUB.H']],
  [['part/A.H', 'part/B.H'], true, ['A.H', 'B.H', 'TOOL.T', 'subs/SUB.H']],
  [['part'], true, ['A.H', 'B.H', 'TOOL.T', 'quote.pdf', 'subs/SUB.H']],
])('%j: a batch is %s, with %j', async (paths, isBatch, names) => {
  const parcel = await packParcel(paths.map(at), {});
  expect([parcel.isBatch, [...parcel.files.keys()].sort()]).toEqual([isBatch, names]);
  expect(parcel.options.main).toBe(isBatch ? undefined : 'A.H');
});

test('a tool table and meshes from elsewhere go beside the program', async () => {
  const flags = { tools: at('shop/MILL.T'), setup: at('shop/vise.json') };
  const { files, options } = await packParcel([at('part/B.H')], flags);
  expect(options.tools).toBe('MILL.T');
  expect(Object.fromEntries(files)).toEqual({
    'B.H': at('part/B.H'),
    'MILL.T': at('shop/MILL.T'),
    'vise.stl': at('shop/vise.stl'),
  });
});

test("a setup cannot have a file sent from outside its own folder and the program's", async () => {
  const flags = { setup: at('shop/setups/climbs.json') };
  await expect(packParcel([at('part/B.H')], flags)).rejects.toThrow(/vise\.stl, which is outside/);
});

test('a path that is not there is refused by name', async () => {
  await expect(packParcel([at('C.H')], {})).rejects.toThrow(/C\.H: there is no such file/);
});
