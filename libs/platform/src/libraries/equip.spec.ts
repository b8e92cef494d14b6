import { mergeTools } from '@proveout/contracts';
import { equip } from './equip';

const holder = [{ radius: 20, length: 40 }];
const BULL = {
  number: 1,
  shape: 'bull' as const,
  radius: 5,
  cornerRadius: 1,
  stickOut: 30,
  holder,
};

const file = (path: string, digit: string) => ({ path, sha256: digit.repeat(64), sizeBytes: 1 });
const pin = (itemId: string, document: object, ...files: object[]) => ({
  pinned: { itemId, document: JSON.stringify(document), files },
});

test("a job's tool wins field by field, and the others stay", () => {
  const other = { number: 2, radius: 3 };
  expect(mergeTools([{ number: 1, stickOut: 20 }], [other, BULL])).toEqual([
    { ...BULL, stickOut: 20 },
    other,
  ]);
});

test('a tool of another shape keeps the holder, but not the corner', () => {
  expect(mergeTools([{ number: 1, shape: 'drill' }], [BULL])).toEqual([
    { number: 1, shape: 'drill', radius: 5, stickOut: 30, holder },
  ]);
});

test('tools with one name and two numbers stay apart', () => {
  const [own, listed] = [1, 2].map((number) => ({ number, name: 'MILL', radius: number }));
  expect(mergeTools([own], [listed])).toEqual([own, listed]);
});

test('a merged tool that cannot exist is refused', () => {
  const versions = { machine: null, pins: [pin('t', { tools: [BULL] })] };
  const options = { toolTable: 't', setup: { tools: [{ number: 1, fluteLength: 31 }] } };
  expect(() => equip(options, versions, 'A.H', [])).toThrow(/fluteLength: must not exceed/);
});

test("an uploaded tool table wins over the library's", () => {
  const pins = [pin('t', { table: 'TOOL.T', tools: [] }, file('TOOL.T', 'a'))];
  const versions = { machine: null, pins };
  expect(equip({ toolTable: 't' }, versions, 'x/A.H', []).toolTable).toBe('x/TOOL.T');
  const own = equip({ toolTable: 't', tools: 'OWN.T' }, versions, 'x/A.H', []);
  expect(own).toMatchObject({ toolTable: 'OWN.T', libraryFiles: [] });
});

test('meshes of one name are never taken for each other', () => {
  const fixture = (name: string) => ({ name, parts: [{ stl: 'body.stl' }] });
  const { setup, machine, libraryFiles } = equip(
    { fixtures: ['f', { id: 'g', offset: [1, 2, 3] }], setup: { stock: { stl: 'Body.stl' } } },
    {
      machine: { profile: '{"bodies":[{"stl":"body.stl"}]}', files: [file('body.stl', 'c')] },
      pins: [
        pin('f', fixture('Vise'), file('body.stl', 'a')),
        pin('g', fixture('Chuck'), file('body.stl', 'b')),
      ],
    },
    'A.H',
    ['models/Body.stl'],
  );
  const [a, b, c] = [...'abc'].map((digit) => file(`${digit.repeat(12)}-body.stl`, digit));
  expect(libraryFiles).toEqual([a, b, c]);
  expect(machine).toEqual({ bodies: [{ stl: c.path }] });
  expect(setup).toEqual({
    stock: { stl: 'Body.stl' },
    fixtures: [
      { name: 'Vise', stl: a.path },
      { name: 'Chuck', stl: b.path, offset: [1, 2, 3] },
    ],
  });
});
