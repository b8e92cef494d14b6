import { LIMITS } from '@proveout/contracts';
import type { BlockOf, Operand, ParameterBank } from '@proveout/klartext';
import { CONTROLS } from '../control-models';
import { ControlError, UnknownState } from '../fault';
import type { Run } from '../run';
import { fillIn, readFormatLine, type Printable } from './print-format';
import { isText } from './strings';

const FN_15_FILE = '%FN15RUN.A';
const FN_16_FILE = '%FN16RUN.A';

export const PRINTOUT_CUT_SHORT = 'The printed output is cut short.';

const PARAMETER = /^(Q[LRS]?)(\d+)$/;
const CLOCK = /^(HOUR|MIN|SEC|DAY|MONTH|STR_MONTH|YEAR[24])$/;
const PRINTED_LANGUAGES = ['L_ALL', 'L_ENGLISH'];

/** The TNC 426/430 keeps to the file of the first FN 16 until M_CLOSE. */
class OpenLog {
  path: string | undefined;
  /** Of the format files, each time that one is worked through. */
  characters = 0;
}

/** Printing moves nothing, so a value that is not known is no finding. */
function printable(operand: Operand, run: Run): Printable {
  try {
    return isText(operand) ? run.text(operand) : run.number(operand);
  } catch (error) {
    const isOnMachine = error instanceof ControlError && error.fault.code === 'unsupported';
    if (!isOnMachine && !(error instanceof UnknownState)) throw error;
    run.assume('A printed value that is not known is shown as a question mark.');
    return undefined;
  }
}

/** FN 15. A number that is written out stands for one of the machine builder's texts. */
export function print({ values }: BlockOf<'print' | 'plc'>, run: Run): void {
  const texts = values.map((operand) => {
    if (typeof operand === 'number') return `[text ${operand}]`;
    const value = printable(operand, run) ?? '?';
    return typeof value === 'number' ? Number(value.toFixed(4)) : value;
  });
  run.emit({
    kind: 'output',
    origin: run.origin,
    path: FN_15_FILE,
    text: `${texts.join(' / ')}\n`,
  });
}

/** FN 16 */
export function printFormatted(
  { maskPath, outputPath }: BlockOf<'formatted-print'>,
  run: Run,
): void {
  const mask = pathOf(maskPath, run);
  const lines = run.job.host.openText?.(mask, run.cursor.frame.program);
  if (!lines) {
    const message = `The format file ${mask} is not among the job's files. Add it to the job.`;
    throw new ControlError('file-missing', message, { cause: mask });
  }
  const log = run.stateOf(OpenLog);
  const path = log.path ?? pathOf(outputPath || FN_16_FILE, run);
  if (CONTROLS[run.job.control].generation === 0) log.path = path;

  if (log.characters > LIMITS.printedCharacters) return run.assume(PRINTOUT_CUT_SHORT);
  for (const line of lines) log.characters += line.length + 1;

  let printed = '';
  let isInLanguage = true;
  for (const { text, words } of lines.map(readFormatLine)) {
    const language = words.find((word) => word.startsWith('L_'));
    if (language) {
      run.assume('FN 16 prints as it would with English dialogs.');
      isInLanguage = PRINTED_LANGUAGES.includes(language);
    }
    if (words.includes('M_CLOSE')) log.path = undefined;
    if (text === undefined || !isInLanguage) continue;
    const values = words.filter((word) => !/^[LM]_/.test(word)).map((word) => valueOf(word, run));
    printed += `${fillIn(text, values)}\n`;
  }
  run.emit({ kind: 'output', origin: run.origin, path, text: printed });
}

/** A path as written, or `:'QS1'` for one in a string parameter. */
function pathOf(written: string, run: Run): string {
  const index = /^:'QS(\d+)'$/i.exec(written.trim())?.[1];
  if (index === undefined) return written.trim();
  return run.text({ kind: 'parameter', bank: 'QS', index: Number(index) });
}

function valueOf(word: string, run: Run): Printable {
  if (word === 'CALL_PATH') return run.origin.file;
  if (CLOCK.test(word)) run.assume('FN 16 prints question marks for the date and the time.');
  const [, bank, index] = PARAMETER.exec(word) ?? [];
  if (!bank) return undefined;
  return printable({ kind: 'parameter', bank: bank as ParameterBank, index: Number(index) }, run);
}
