import { outlinePrograms } from './outline';

const program = (name, ...blocks) =>
  new Blob([[`BEGIN PGM ${name} MM`, ...blocks, `END PGM ${name} MM`].join('\n')]);

test('finds the blank, and each called tool once with the source of its size', async () => {
  const files = new Map([
    [
      'A.H',
      program(
        'A',
        'FN 0: Q1 = +40',
        'BLK FORM 0.1 Z X+0 Y+0 Z-10',
        'BLK FORM 0.2 X+Q1 Y+20 Z+0',
        'TOOL DEF 1 L+0 R+3',
        'TOOL CALL 1 Z S100',
        'TOOL CALL 2 Z',
        'CALL PGM B',
        'TOOL CALL 1 Z',
        'TOOL CALL 0',
      ),
    ],
    ['B.H', program('B', 'TOOL CALL 3 Z')],
  ]);
  const libraryTools = [{ number: 2, radius: 8 }];
  const { blank, tools } = await outlinePrograms({ files, mains: ['A.H'], libraryTools });
  expect(blank).toMatchObject({ min: [0, 0, -10], max: [40, 20, 0] });
  expect(tools).toEqual([
    { tool: { number: 1, radius: 3 }, sources: ['TOOL DEF'] },
    { tool: { number: 2, radius: 8 }, sources: ['library'] },
    { tool: { number: 3 }, sources: [] },
  ]);
});

test("one program's TOOL DEF does not size the tool for the rest of a batch", async () => {
  const files = new Map([
    ['A.H', program('A', 'TOOL DEF 1 L+0 R+3', 'TOOL CALL 1 Z')],
    ['B.H', program('B', 'TOOL CALL 1 Z')],
  ]);
  const { tools } = await outlinePrograms({ files, mains: ['A.H', 'B.H'] });
  expect(tools).toEqual([{ tool: { number: 1 }, sources: [] }]);
});
