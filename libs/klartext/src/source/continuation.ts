import { LIMITS } from '@proveout/contracts';
import { parseBlock } from '../grammar/parse-block';
import { carriedOn, commentStart, headOf, isListItem, takesList } from './block-text';
import type { Lines } from './lines';

const PLAIN_PARAMETER =
  /^\s*(Q[LRS]?(\d+))\s*(?:=|(?=F))\s*(?:"[^"]*"|[A-Z ]*(?:[-+]\s*)?(?:Q[LR]?)?[\d.,]*)\s*(?:[;~]|$)/i;

/** Numbered parts hold no parameters, but for part 0 of the contour cycles. */
const NUMBERED_PART = /^\D*(?!2[0-578]\.0)\d+\.\d/;

/** The contour cycles number their parameters from Q1, and all others from Q200. */
const CONTOUR_CYCLE = /^CYCLE?\s*DEF\s*(2[0-9]|39)(?!\d)/i;
const LAST_CONTOUR_PARAMETER = 21;
const CYCLE_PARAMETERS = { first: 200, last: 1199 };

/**
 * The last line of the block that starts at `first`. Where a line could be either, it starts a new
 * block: that may raise a syntax error, but it never hides a move in a comment.
 */
export function lastLineOfBlock(lines: Lines, first: number, strayCr: boolean): number {
  const block = new OpenBlock(lines.text(first));
  const limit = lines.startOf(first) + LIMITS.blockBytes;
  let last = first;
  for (let line = first + 1; line <= lines.count && lines.startOf(last) <= limit; line++) {
    if (lines.isBlank(line)) continue;
    const text = lines.text(line);
    if (!block.takes(text, strayCr && lines.endsWithLoneCr(last))) break;
    block.add(text);
    last = line;
  }
  return last;
}

class OpenBlock {
  private readonly body: string;
  private readonly numbered: boolean;
  private readonly indent: number;
  private readonly listed: boolean;
  private text: string;
  private previous: string;
  private inComment: boolean;

  constructor(firstLine: string) {
    const head = headOf(firstLine);
    this.body = this.text = this.previous = firstLine.slice(head.length);
    this.numbered = head.number !== undefined;
    this.indent = indentOf(firstLine);
    this.listed = takesList(this.body);
    this.inComment = this.body.startsWith('*');
  }

  add(line: string): void {
    this.inComment = this.endsInComment() && !(this.listed && isListItem(line));
    this.previous = line;
    this.text += `\n${line}`;
  }

  takes(line: string, afterStrayCr: boolean): boolean {
    const numbered = headOf(line).number !== undefined;
    const indented = indentOf(line) > this.indent;
    if (numbered && !indented) return false;
    const carried = carriedOn(this.previous);
    if (carried) {
      if (this.listed && (isListItem(line) || /^\s*;/.test(line))) return true;
      if (carried === 'code' && !this.listed && !this.inComment) return true;
      if (indented && !numbered) return true;
      return !standsAlone(line);
    }
    if (this.listed && !numbered && this.takesWithoutTilde(line, indented)) return true;
    return afterStrayCr && !numbered && this.endsInComment() && !standsAlone(line);
  }

  /** `Q200=2` under a cycle is its parameter, unless it has to be an assignment. */
  private takesWithoutTilde(line: string, indented: boolean): boolean {
    if (/^PATTERN/i.test(this.body))
      return isListItem(line) && line.includes('(') && !line.includes('=');
    const match = PLAIN_PARAMETER.exec(line);
    if (!match || NUMBERED_PART.test(this.body)) return false;
    if (new RegExp(`\\b${match[1]}\\s*=`, 'i').test(this.text)) return false;
    if (indented) return true;
    // A list that is held together by tildes ends at the first line without one.
    if (this.text.includes('~')) return false;
    const index = Number(match[2]);
    return CONTOUR_CYCLE.test(this.body)
      ? index <= LAST_CONTOUR_PARAMETER || isCycleParameter(index)
      : isCycleParameter(index) || /^GLOBAL/i.test(this.body);
  }

  private endsInComment(): boolean {
    return (
      this.inComment || (commentStart(this.previous) >= 0 && carriedOn(this.previous) !== 'code')
    );
  }
}

function isCycleParameter(index: number): boolean {
  return index >= CYCLE_PARAMETERS.first && index <= CYCLE_PARAMETERS.last;
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

function standsAlone(line: string): boolean {
  return parseBlock([line], 1, 0).kind !== 'invalid';
}
