import type { SetupTool } from '@proveout/contracts';
import { readSetupTools, writeSetupTools } from './setup-tools';

const read = (text: string) => readSetupTools('tools.csv', Buffer.from(text));

test("reads a German spreadsheet's export, with diameters and a holder of two sections", () => {
  const rows = [
    '\uFEFFNumber;Name;Shape;Diameter;Stick-out;Holder',
    '5;"A;B";Ball;6,5;30;16x30 16-24x20,5',
    ';;;;;',
    '6;007;;;;',
  ];
  const holder = [
    { radius: 16, length: 30 },
    { radius: 16, topRadius: 24, length: 20.5 },
  ];
  expect(read(rows.join('\r\n'))).toEqual([
    { number: 5, name: 'A;B', shape: 'ball', radius: 3.25, stickOut: 30, holder },
    { number: 6, name: '007' },
  ]);
});

test.each([
  ['number,radius', /no tools/],
  ['number,stickOut,holdr\n1,9,2x3', /column "holdr"/],
  ['number,radius,diameter\n1,2,4', /two columns that give radius/],
  ['number,radius\n1,2\n\n2,big', /line 4 of tools.csv.*radius/],
  ['number,holder\n1,ER32', /holder\[0\]/],
  ['number,radius\n1,2,5', /3 cells under 2 headings/],
])('refuses %j', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("leaves a CAM system's list to the other reader", () => {
  expect(read('Nr;Durchmesser\n1;8')).toBeUndefined();
});

test('reads back what it writes, and writes no name that a spreadsheet would run', () => {
  const tools: SetupTool[] = [
    { number: 1.1, name: '=1+1,"A"', shape: 'tap', radius: 4, pitch: -1.25, hand: 'left' },
    {
      name: 'ROUNDER',
      profile: [
        { radius: 2, height: 0 },
        { radius: 6, height: 4, arcRadius: -4 },
      ],
      stickOut: 30,
      holder: [
        { radius: 10, topRadius: 14, length: 50 },
        { radius: 25, length: 8.5 },
      ],
    },
  ];
  expect(writeSetupTools(tools)).toContain(`"'=1+1`);
  expect(read(writeSetupTools(tools))).toEqual(tools);
});
