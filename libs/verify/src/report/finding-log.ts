import {
  FINDING_CODES,
  LIMITS,
  type Finding,
  type Outcome,
  type Severity,
} from '@proveout/contracts';
import { callStackOf, type FindingEvent, type Origin, type Tool } from '@proveout/moves';
import type { Sighting } from '../checks/check';
import { round, roundPoint } from './wording';

/** What the control or a check found. */
export type Fault = Omit<FindingEvent, 'kind'> & Pick<Finding, 'depthMm' | 'suggestedSetup'>;

const SEVERITY_OF: Record<Outcome, Severity> = {
  fail: 'error',
  incomplete: 'warning',
  warn: 'warning',
  note: 'info',
};

/** So many faults of one kind have a common root, such as a wrong blank; the rest are counted. */
const LAST_OF_A_KIND = LIMITS.findingsOfAKind - 1;

const MOST_QUOTED_CHARACTERS = 500;

/** Where a fault belongs in the log. */
interface Filing {
  readonly severity: Severity;
  readonly kind: string;
  readonly cause: string;
  readonly ofKind: readonly Finding[];
  /** The finding that it is counted in. */
  readonly earlier?: Finding;
}

/** Collects faults so that one cause gives one finding, with a count. */
export class FindingLog {
  readonly findings: Finding[] = [];
  private readonly byCause = new Map<string, Finding>();
  private readonly byKind = new Map<string, Finding[]>();

  constructor(private readonly textAt: (origin: Origin) => string) {}

  isNew(fault: Fault): boolean {
    return this.classify(fault).earlier === undefined;
  }

  /** Returns the finding if the fault is the first of its cause. */
  add(fault: Fault, tool?: Tool): Finding | undefined {
    const { severity, kind, cause, ofKind, earlier } = this.classify(fault);
    if (earlier) {
      earlier.count++;
      return undefined;
    }
    const finding = this.describe(fault, severity, tool);
    if (ofKind.length === LAST_OF_A_KIND) {
      finding.message += ' Further findings of this kind are counted here, not listed.';
    }
    this.byKind.set(kind, [...ofKind, finding]);
    this.byCause.set(cause, finding);
    this.findings.push(finding);
    return finding;
  }

  private classify(fault: Fault): Filing {
    const severity = fault.severity ?? SEVERITY_OF[FINDING_CODES[fault.code].outcome];
    const kind = `${fault.code} ${severity}`;
    const cause = `${kind} ${fault.cause ?? `${fault.origin.file}:${fault.origin.line}`}`;
    const ofKind = this.byKind.get(kind) ?? [];
    const earlier = this.byCause.get(cause) ?? ofKind.at(LAST_OF_A_KIND);
    return { severity, kind, cause, ofKind, earlier };
  }

  private describe(fault: Sighting, severity: Severity, tool: Tool | undefined): Finding {
    const { code, message, origin, span, position, depthMm } = fault;
    return {
      code,
      severity,
      message,
      ...placeOf(origin),
      text: this.textAt(origin).slice(0, MOST_QUOTED_CHARACTERS).trimEnd(),
      span: span && { column: span.column, length: span.length },
      callStack: callStackOf(origin).map(placeOf),
      count: 1,
      position: position && roundPoint(position),
      depthMm: depthMm && round(depthMm, 3),
      contact: contactOf(fault),
      tool: tool?.number,
      toolName: tool?.name,
      timeS: 0,
      suggestedSetup: fault.suggestedSetup,
    };
  }
}

function placeOf({ file, line, block }: Origin): Finding['callStack'][number] {
  return { file, line, block };
}

function contactOf({ contact, pose }: Sighting): Finding['contact'] {
  if (!contact) return undefined;
  const { point, part, bodies } = contact;
  const [tip, direction] = pose ? [roundPoint(pose.tip), roundPoint(pose.direction)] : [];
  return { point: roundPoint(point), part, tip, direction, bodies };
}
