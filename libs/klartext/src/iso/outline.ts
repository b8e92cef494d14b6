import { LIMITS } from '@proveout/contracts';
import type { ProgramBoundary } from '../blocks';
import { codeOf, headOf } from '../source/block-text';
import type { Lines } from '../source/lines';
import { ISO_CODES } from './codes';
import { FlowGraph } from './flow-graph';
import { modesOnEntry } from './mode-flow';
import { after, AT_START, type Effect, effectOf, either, isRapid, NO_EFFECT } from './modes';
import { boundaryIn, fixed, readSentence, type Sentence } from './sentence';

/**
 * What CAM systems write by the million: a move in X, Y and Z, or a centre. Such a line leads
 * nowhere else and is one block unless it is a rapid with an F, so it need not be parsed until it runs.
 */
const PLAIN = /^N\d{1,9} ?(?:(?:(G0[0-3]) ?)?[XYZ][-+.\d XYZRF]*|[IJK][-+.\d JK]*)\*?$/;

const PLAIN_EFFECTS = new Map(
  ['G00', 'G01', 'G02', 'G03'].map((code) => [code, effectOf(ISO_CODES[code]?.sets ?? {})]),
);

const TAKES_LIST = /^G(?:37|7[4-8]|8[3-6]|\d{3})(?!\d)/i;
const LIST_ITEM = /^\s*(?:Q\d+\s*[=F]|P\d\d)/i;
const LAST_NUMBER = /^9{4,}$/;

/** Modes under which any block that steers the run can be read. */
const ORDINARY = after(AT_START, effectOf({ motion: 'G01' }));

/** The sentences of an ISO file, and the modes under which each of them runs. */
export class Outline {
  readonly count: number;
  /** The line that each sentence starts on, and then the line after the last. */
  readonly firstLines: Uint32Array;
  /** Flags the sentences that are known, without parsing, to be one block with no keyword. */
  readonly isOneMove: Uint8Array;
  /** Before each sentence. */
  readonly modes: Int32Array;
  /** Undefined for a file that was cut short. */
  end?: ProgramBoundary;

  constructor(
    private readonly lines: Lines,
    beginLine: number,
    readonly begin: ProgramBoundary,
  ) {
    this.firstLines = new Uint32Array(lines.count - beginLine + 2);
    this.isOneMove = new Uint8Array(this.firstLines.length);
    const graph = new FlowGraph();
    const effects = this.scan(beginLine, graph);
    this.count = effects.length;
    this.modes = new Int32Array(this.count);
    const { stretches } = graph;
    modesOnEntry(graph).forEach((modes, at) => {
      const end = stretches[at + 1]?.first ?? this.count;
      for (let index = stretches[at].first; index < end; index++) {
        this.modes[index] = modes;
        modes = after(modes, effects[index]);
        if (isRapid(modes) && lines.text(this.firstLines[index]).includes('F'))
          this.isOneMove[index] = 0;
      }
    });
  }

  sentence(index: number): Sentence {
    if (index === 0) return fixed(this.begin);
    if (this.end && index === this.count - 1) return fixed(this.end);
    return this.read(this.firstLines[index], this.firstLines[index + 1] - 1);
  }

  private scan(beginLine: number, graph: FlowGraph): Effect[] {
    const { lines, firstLines } = this;
    const effects = [NO_EFFECT];
    firstLines[0] = beginLine;
    let line = beginLine + 1;
    for (; line <= lines.count && !this.end; line++) {
      if (lines.isBlank(line)) continue;
      const text = lines.text(line);
      const plain = PLAIN.exec(text);
      this.end = plain ? undefined : this.endIn(text);
      // A transfer that broke off in mid-line may have cut a coordinate short.
      if (!this.end && !lines.isTerminated(line)) break;
      const index = effects.length;
      firstLines[index] = line;
      if (plain || this.end) {
        if (plain) this.isOneMove[index] = 1;
        effects.push(PLAIN_EFFECTS.get(plain?.[1] ?? '') ?? NO_EFFECT);
        graph.add(index, effects[index], [], false);
        continue;
      }
      line = this.lastLineOf(line);
      const sentence = this.read(firstLines[index], line);
      const { skippable } = headOf(text);
      effects.push(skippable ? either(sentence.effect, NO_EFFECT) : sentence.effect);
      graph.add(index, effects[index], sentence.statementsUnder(ORDINARY), skippable);
    }
    firstLines[effects.length] = line;
    return effects;
  }

  /** Any other block that starts with % calls a program. */
  private endIn(text: string): ProgramBoundary | undefined {
    const { number, length } = headOf(text);
    if (text[length] !== '%') return undefined;
    const boundary = boundaryIn(text.slice(length));
    const isOwn = boundary?.name.toUpperCase() === this.begin.name.toUpperCase();
    if (!boundary || !(isOwn || LAST_NUMBER.test(String(number)))) return undefined;
    return { kind: 'end-program', ...boundary };
  }

  /** The parameters of a cycle may follow on lines with no number, up to the `*`. */
  private lastLineOf(first: number): number {
    const { lines } = this;
    const { number, length } = headOf(lines.text(first));
    if (!TAKES_LIST.test(lines.text(first).slice(length))) return first;
    let last = first;
    for (let line = first + 1; line <= lines.count && lines.isTerminated(line); line++) {
      if (lines.isBlank(line)) continue;
      const [above, text] = [lines.text(last), lines.text(line)];
      const isClosed = codeOf([above], true).trimEnd().endsWith('*');
      if (isClosed || !LIST_ITEM.test(text)) break;
      // Where blocks have no numbers either, only the layout tells a parameter from an assignment.
      if (number === undefined && !/^\s/.test(text) && !above.includes('~')) break;
      last = line;
    }
    return last;
  }

  private read(first: number, last: number): Sentence {
    const { lines } = this;
    while (lines.isBlank(last)) last--;
    if (lines.endOf(last) - lines.startOf(first) > LIMITS.blockBytes) {
      return fixed({
        kind: 'invalid',
        code: 'limit-exceeded',
        message: `The block is longer than ${LIMITS.blockBytes} bytes. Are its line ends missing?`,
        span: { line: first, column: 1, length: lines.text(first).length },
      });
    }
    const texts: string[] = [];
    for (let line = first; line <= last; line++) texts.push(lines.text(line));
    return readSentence(texts, first, this.begin.unit);
  }
}
