import { StockLimitError } from '@proveout/stock';
import { Workpiece } from '../cutting/workpiece';
import { faultsOf, milling } from '../testing/verify-text';

const CRASH = milling('L X+30 Y+20 FMAX\nL Z-3 FMAX');

beforeEach(() => {
  jest.spyOn(Workpiece.prototype, 'measureCut').mockImplementation(() => {
    throw new StockLimitError(0.5);
  });
});
afterEach(() => jest.restoreAllMocks());

test('a crash is still reported when the second cut runs out of memory', async () => {
  expect(await faultsOf(CRASH, { removal: true })).toEqual(['error rapid-into-stock@7']);
});

test('a power check that ran out of memory is reported beside the crash', async () => {
  const more = { setup: { material: 1 }, machine: { name: 'Mill', spindle: { powerKw: 5 } } };
  expect(await faultsOf(CRASH, more)).toEqual([
    'error rapid-into-stock@7',
    expect.stringContaining('limit-exceeded@0'),
  ]);
});
