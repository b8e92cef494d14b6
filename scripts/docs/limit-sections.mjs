import { createRequire } from 'node:module';
import { markdownTable } from './table.mjs';

/** @type {typeof import('@proveout/contracts')} */
const { LIMIT_TABLE } = createRequire(import.meta.url)('../../dist/libs/contracts/src');

const CONSEQUENCES = {
  refused: 'refused',
  block: 'block left out',
  run: 'run ends',
  'no-stock': 'no stock',
  'cut-short': 'cut short',
};

/** @param {import('@proveout/contracts').Limit} limit */
function limitRow({ most, of, past }) {
  const inBytes = of.startsWith('bytes ');
  const [unit, size] = most >= 2 ** 20 ? ['MB', 2 ** 20] : ['KB', 2 ** 10];
  const figure = (inBytes ? most / size : most).toLocaleString('en', { maximumFractionDigits: 4 });
  const what = inBytes ? of.replace('bytes', 'size') : of;
  return [what, inBytes ? `${figure} ${unit}` : figure, CONSEQUENCES[past]];
}

export default Object.fromEntries(
  Object.entries(LIMIT_TABLE).map(([group, limits]) => [
    `limits-of-${group}`,
    () => markdownTable(['what', 'at most', 'past it'], Object.values(limits).map(limitRow)),
  ]),
);
