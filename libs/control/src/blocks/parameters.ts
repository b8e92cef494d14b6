import type { BlockOf, Parameter } from '@proveout/klartext';
import { callPlc } from '../builder/declared';
import type { LaterControl } from '../control-models';
import { ControlError } from '../fault';
import { circleData } from '../parameters/circle-data';
import { messageOfError } from '../parameters/error-numbers';
import { openTable, readTable, writeTable } from '../parameters/free-tables';
import { print, printFormatted } from '../parameters/print';
import { setPreset } from '../parameters/set-preset';
import { after } from '../parameters/store';
import { readSystemDatum, writeSystemDatum } from '../parameters/system/access';
import type { Run } from '../run';
import type { Construct, SomeHandlers } from './handler';

const exact = (name: string, summary: string, since?: LaterControl): Construct => ({
  name,
  summary,
  path: 'exact',
  since,
});

/** If the action fails, only its results are unknown; but a block that reads one will be left out. */
function setting<Block>(
  action: (block: Block, run: Run) => void,
  resultsOf: (block: Block) => readonly [first: Parameter, count: number],
): (block: Block, run: Run) => void {
  return (block, run) => {
    try {
      action(block, run);
    } catch (error) {
      const [first, count] = resultsOf(block);
      for (let place = 0; place < count; place++) run.parameters.forget(after(first, place));
      if (!(error instanceof ControlError)) throw error;
      run.report({ ...error.fault, skipsMotion: true });
      run.budget.spendRepeat();
    }
  };
}

function assign({ target, value }: BlockOf<'assign'>, run: Run): void {
  if (value === undefined) {
    run.needs('tnc640', 'SET UNDEFINED');
    run.parameters.undefine(target);
  } else if (target.bank === 'QS') run.parameters.setText(target, run.text(value));
  else run.parameters.set(target, run.number(value));
}

function raiseError({ code }: BlockOf<'error'>, run: Run): void {
  run.halt({ code: 'programmed-error', message: messageOfError(run.number(code)) });
}

export const PARAMETER_BLOCKS = {
  assign: {
    sets: [],
    run: setting(assign, ({ target }) => [target, 1]),
    constructs: [
      exact('FN 0 to FN 8, FN 13', 'Assignment, arithmetic, root, sine, cosine, length and angle.'),
      exact('Q = formula', 'A parameter that is read before it is set is 0.'),
      exact('Q108 to Q114', 'Tool, spindle, coolant, overlap and unit, from the simulated state.'),
      exact('QL, QR', 'Local to a program; kept over power-off, so unknown until set.', 'itnc530'),
      exact(
        'QS, DECLARE STRING',
        'Text, with ||, TOCHAR, SUBSTR, TONUMB, INSTR, STRLEN and STRCOMP.',
        'itnc530',
      ),
      exact('FN 0 SET UNDEFINED', "Takes a parameter's value away.", 'tnc640'),
    ],
  },
  error: { sets: [], run: raiseError, constructs: [exact('FN 14', 'Ends the run with an error.')] },
  print: {
    sets: [],
    run: print,
    constructs: [exact('FN 15', 'Prints values into an output file.')],
  },
  'formatted-print': {
    sets: [],
    run: printFormatted,
    constructs: [exact('FN 16', 'Prints by a format file, in English and without the clock.')],
  },
  'system-write': {
    sets: ['frame', 'tool'],
    run: writeSystemDatum,
    constructs: [
      exact(
        'FN 17',
        'Writes the rotations, the datum shift, and for this run the tool, datum and preset tables. Other data are unsupported.',
      ),
    ],
  },
  'system-read': {
    sets: [],
    run: setting(readSystemDatum, ({ target }) => [target, 1]),
    constructs: [
      exact('FN 18', 'Reads the simulated state. What only the machine knows is unsupported.'),
    ],
  },
  plc: {
    sets: [],
    run: (_, run) => callPlc(run),
    constructs: [
      exact('FN 19, FN 29', 'Values for the PLC: a warning, unless the profile declares it.'),
    ],
  },
  'wait-for': {
    sets: [],
    run(block, run) {
      // SYNC only holds the control's look-ahead back, and asks nothing of the PLC.
      if (!/^SYNC$/i.test(block.condition.trim())) callPlc(run);
    },
    constructs: [exact('FN 20', 'Waits for the PLC: a warning, unless the profile declares it.')],
  },
  'circle-data': {
    sets: [],
    run: setting(circleData, ({ target }) => [target, 3]),
    constructs: [
      exact('FN 23, FN 24', 'The circle through three points, or the best fit to four.'),
    ],
  },
  preset: {
    sets: ['frame', 'position'],
    run: setPreset,
    constructs: [exact('FN 25', 'Sets the datum in X, Y or Z.')],
  },
  'table-open': { sets: [], run: openTable, constructs: [exact('FN 26', 'Opens a free table.')] },
  'table-write': {
    sets: [],
    run: writeTable,
    constructs: [exact('FN 27', 'Writes into the open table, for this run alone.')],
  },
  'table-read': {
    sets: [],
    run: setting<BlockOf<'table-read'>>(readTable, ({ first, columns }) => [first, columns.length]),
    constructs: [exact('FN 28', 'Reads from the open table.')],
  },
} satisfies SomeHandlers;
