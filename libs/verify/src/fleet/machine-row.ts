import {
  FINDING_CODES,
  type Finding,
  type FindingCode,
  type MachineFit,
  type MachineRow,
  type ObstacleKind,
  type Report,
} from '@proveout/contracts';
import { hasTravelLimits } from '../checks/travel';
import type { Machine } from '@proveout/machine';
import { verdictOf } from '../report/verdict';

/** What a row needs of a run on one machine. */
export interface Trial extends Pick<Report, 'findings' | 'checks' | 'time' | 'setup'> {
  readonly machine: Machine;
  readonly cut: boolean;
}

const KINDS: Partial<Record<FindingCode, ObstacleKind>> = {
  'travel-limit': 'travel',
  'axis-missing': 'axes',
  'not-on-control': 'control',
  'spindle-limit': 'spindle',
  'spindle-power': 'spindle',
  'rapid-into-stock': 'collision',
  'shank-collision': 'collision',
  'holder-collision': 'collision',
  'fixture-collision': 'collision',
  'machine-collision': 'collision',
};

const NO_LIMITS = 'The profile gives no travel limits, so travel was not checked.';
const NO_DATUM =
  'No datum is given for this machine, so only the span of each axis was checked against its travel.';
const NO_DATUM_FOR_BODIES =
  "With no datum, the machine's bodies were not checked, other than the head.";

export function rowOf({ machine, setup, findings, checks, time, cut }: Trial): MachineRow {
  const obstacles = findings.flatMap((finding, index) => {
    const kind = obstacleOf(finding);
    return kind ? { kind, finding: index } : [];
  });
  const { datum } = setup;
  const caveats = [
    !hasTravelLimits(machine) && NO_LIMITS,
    hasTravelLimits(machine) && !datum && NO_DATUM,
    machine.bodies.length > 0 && !datum && NO_DATUM_FOR_BODIES,
  ].filter((caveat) => caveat !== false);
  return {
    name: machine.name,
    fit: fitOf(obstacles.map(({ kind }) => kind)),
    quickest: false,
    verdict: verdictOf(findings),
    timeS: time.totalS,
    obstacles,
    caveats,
    datum,
    findings,
    checks,
    cut,
  };
}

export function withQuickest(rows: readonly MachineRow[]): MachineRow[] {
  const fitting = rows.filter(({ fit }) => fit === 'fits');
  const leastS = Math.min(...fitting.map(({ timeS }) => timeS));
  return rows.map((row) => ({ ...row, quickest: row.fit === 'fits' && row.timeS === leastS }));
}

/** A spindle that falls short is only a warning in a report, but a reason to take another machine. */
function obstacleOf({ code, severity }: Finding): ObstacleKind | undefined {
  if (severity === 'error' || KINDS[code] === 'spindle') return KINDS[code] ?? 'program';
  return FINDING_CODES[code].outcome === 'incomplete' ? 'unproven' : undefined;
}

function fitOf(kinds: readonly ObstacleKind[]): MachineFit {
  if (kinds.length === 0) return 'fits';
  return kinds.every((kind) => kind === 'unproven') ? 'unproven' : 'unfit';
}
