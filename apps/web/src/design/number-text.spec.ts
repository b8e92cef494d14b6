import { UNITS } from '../format/units';
import { readNumber, showNumber } from './number-text';

const INCH = { storedPerShown: 25.4, decimals: 4, parse: UNITS.inch.parseLength };

describe('a typed number', () => {
  it.each([
    ['12.5', 12.5],
    ['12,5', 12.5],
    [' -,5 ', -0.5],
    ['+3.', 3],
  ])('reads "%s" as %d', (text, value) => expect(readNumber(text, {})).toEqual({ value }));

  it.each(['', '-', '1,000.5', '1e3', '0x10', '12 mm', '9'.repeat(400)])(
    'refuses "%.12s"',
    (text) => expect(readNumber(text, {})).toEqual({ flaw: 'Enter a number.' }),
  );

  it('stores inches as exact millimetres', () => {
    expect(readNumber('3', INCH)).toEqual({ value: 76.2 });
    expect(showNumber(76.2, INCH)).toBe('3');
  });

  it('names a limit in the unit on display', () => {
    expect(readNumber('3', { ...INCH, max: 50.8 })).toEqual({ flaw: 'Enter at most 2.' });
    expect(readNumber('0', { positive: true })).toEqual({ flaw: 'Enter more than 0.' });
    expect(readNumber('1,5', { integer: true })).toEqual({ flaw: 'Enter a whole number.' });
  });
});
