import { ProgramFile } from './program-file';

const TEXT = '; vorab\r\n0 BEGIN PGM A MM\r\n\r\n10 ; Fräser (1)\r20 L X+1\n30 END PGM A MM\r\n';
const decode = (text, encoding) => ProgramFile.decode('A.H', Buffer.from(text, encoding));

test.each(['utf8', 'latin1', 'utf16le'])('reads %s with any line ends', async (encoding) => {
  const { text } = await decode(TEXT, encoding);
  expect(text.lines).toBe(6);
  expect(text.line(4).text).toBe('10 ; Fräser (1)');
});

test('finds a block by its number, or by its place where there are none', async () => {
  const numbered = await decode(TEXT);
  expect([0, 20, 2].map((block) => numbered.lineOfBlock(block))).toEqual([2, 5, undefined]);
  expect((await decode('BEGIN PGM A MM\n\nL X+1\nEND PGM A MM\n')).lineOfBlock(1)).toBe(3);
  expect((await decode('')).lineOfBlock(0)).toBeUndefined();
});

test('finds words as typed, in any case and round the ends', async () => {
  const file = await decode(TEXT);
  expect(file.find('x+1', 0, 1)).toEqual({ line: 5, column: 6, length: 3 });
  expect(file.find('(', 4, 1).line).toBe(4);
  expect(file.find('pgm', 6, 1).line).toBe(2);
  expect(file.find('pgm', 2, -1).line).toBe(6);
  expect(file.find('.*', 0, 1)).toBeUndefined();
});
