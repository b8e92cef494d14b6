import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes';

const read = (name: string) => readFileSync(join(ROOT, 'examples/two-sides', name));

const { stock, ...setup } = JSON.parse(read('GUIDE-2.setup.json').toString());

/**
 * A block of 60 x 40 x 16. The first side cuts a groove 12 wide and 6 deep. Block 8 of the second
 * falls 0.4 mm in 80, so that the cutter's front leaves the block 0.38 mm too deep at most.
 */
export const GUIDE = {
  first: read('GUIDE-1.H'),
  second: read('GUIDE-2.H'),
  model: read('guide.stl'),
  placement: stock.placement,
  tools: setup.tools,
  design: setup.design,
};
