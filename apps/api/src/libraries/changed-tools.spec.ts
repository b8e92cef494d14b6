import { readToolList } from '@proveout/klartext';
import { verify } from '@proveout/verify';
import { changedTools } from './changed-tools';

const bytesOf = (text: string) => new TextEncoder().encode(text);

const ROWS = ['1,ROUGH,5,,', '2,WORN,4,L,3', '3,SISTER,4,,', '4,PROBED,3,,', '5,SPARE,2,,'];
const list = (rows: string[]) => ['T,NAME,R,TL,RT', ...rows].join('\n');

const PROGRAM = [
  'BEGIN PGM P MM',
  'TOOL CALL "ROUGH" Z S1000',
  'TOOL CALL 2 Z S1000',
  'FN 18: SYSREAD Q1 = ID50 NR2 IDX4',
  'TOOL CALL "LACKING" Z S1000',
  'END PGM P MM',
];

let asked: string[];
beforeAll(async () => {
  const files = { 'P.H': PROGRAM.join('\n'), 'tools.csv': list(ROWS) };
  ({ toolsAsked: asked } = await verify({
    main: 'P.H',
    toolTable: 'tools.csv',
    files: { names: () => Object.keys(files), read: (name) => bytesOf(files[name]) },
  }));
});

const stockOf = (rows: string[], tools = []) => ({
  tools,
  table: readToolList('tools.csv', bytesOf(list(rows))),
});

test.each([
  ['a tool called by name', true, stockOf(ROWS.with(0, '1,ROUGH,6,,'))],
  ['a locked tool that was passed over', true, stockOf(ROWS.with(1, '2,WORN,4,,3'))],
  ['its replacement', true, stockOf(ROWS.with(2, '3,SISTER,3,,'))],
  ['a tool that FN 18 read', true, stockOf(ROWS.with(3, '4,PROBED,1,,'))],
  ['a tool that was lacking', true, stockOf([...ROWS, '6,lacking,1,,'])],
  ['a holder for a tool that was found by name', true, stockOf(ROWS, [{ number: 1, stickOut: 9 }])],
  ['the whole table', true, { tools: [] }],
  ['a tool that was not asked for', false, stockOf(ROWS.with(4, '5,SPARE,1,,'))],
  ['the order of the rows', false, stockOf(ROWS.toReversed())],
])('a change of %s makes the run stale: %s', (_, isStale, after) => {
  expect(changedTools(stockOf(ROWS), after).some((key) => asked.includes(key))).toBe(isStale);
});
