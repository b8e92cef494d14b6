import { readProgram } from '@proveout/klartext';
import { lastLineForBlank } from './called-programs';

const BLANK = ['BLK FORM 0.1 Z X+0 Y+0 Z-9', 'BLK FORM 0.2 X+9 Y+9 Z+0'];

it.each([
  ['with no BLK FORM', ['LBL 1', 'L X+1 FMAX', 'CALL LBL 1 REP 3'], 0],
  ['that runs straight through', ['L X+1 FMAX', ...BLANK, 'L X+2 FMAX'], 4],
  ['that may jump back', ['LBL 1', ...BLANK, 'CALL LBL 1 REP 3'], Infinity],
  ['that calls another', ['CALL PGM OTHER'], Infinity],
  [
    'that calls another as a cycle',
    ['CYCL DEF 12.0 PGM CALL', 'CYCL DEF 12.1 PGM OTHER'],
    Infinity,
  ],
])('knows the last line for a blank in a program %s', (_, blocks, line) => {
  const text = ['BEGIN PGM A MM', ...blocks, 'END PGM A MM'].join('\n');
  expect(lastLineForBlank(readProgram('A.H', Buffer.from(text)))).toBe(line);
});
