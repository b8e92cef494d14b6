import type { Report, Setup } from '@proveout/contracts';
import type { Machine } from '@proveout/machine';
import { assembleTool, formOf, type Tool, type ToolAssembly } from '@proveout/moves';
import { describeTool } from '../report/wording';
import { noseHeightMm } from './collisions';
import { hasTravelLimits } from './travel';

/** What the job gives the checks to work with. */
export interface Evidence {
  readonly setup: Setup;
  readonly machine: Machine;
  readonly hasStock: boolean;
  readonly tools: readonly Tool[];
  readonly isPallet?: boolean;
}

const NO_STOCK = 'The blank is unknown.';

/** Each check, and why it could not run, if so. */
const REASONS_TO_SKIP: Record<string, (evidence: Evidence) => string | undefined> = {
  program: () => undefined,
  'rapid-into-stock': cutterReason,
  'spindle-off': cutterReason,
  'tool-misuse': cutterReason,
  'spindle-limit': () => undefined,
  'spindle-power': powerReason,
  shank: (evidence) => partReason(evidence, 'shank', 'flute length'),
  holder: (evidence) => partReason(evidence, 'holder', 'holder and stick-out'),
  fixtures: ({ setup }) => (setup.fixtures?.length ? undefined : 'The setup gives no fixtures.'),
  machine: machineReason,
  travel: ({ machine }) =>
    hasTravelLimits(machine) ? undefined : 'The machine profile gives no travel limits.',
  design: ({ setup, hasStock }) => {
    if (!setup.design) return 'The setup gives no design model.';
    return hasStock ? undefined : NO_STOCK;
  },
};

export function listChecks(evidence: Evidence): Report['checks'] {
  return Object.entries(REASONS_TO_SKIP).map(([name, reasonToSkip]) => {
    const reason = reasonToSkip(evidence);
    return { name, ran: reason === undefined, reason };
  });
}

function machineReason({ machine, setup, tools }: Evidence): string | undefined {
  if (machine.bodies.length === 0) return 'The machine profile gives no bodies.';
  const headless = tools.filter((tool) => {
    const assembly = tool.geometry && assembleTool(tool.geometry);
    return noseHeightMm({ tool, assembly }) === undefined;
  });
  const reasons = [
    !setup.datum && 'The setup gives no datum, so only the head can be checked.',
    headless.length > 0 &&
      `The head is not checked for ${headless.map(describeTool).join(', ')}: ` +
        'neither a length nor a holder is given.',
  ];
  return reasons.filter(Boolean).join(' ') || undefined;
}

function powerReason(evidence: Evidence): string | undefined {
  const { machine, setup, isPallet } = evidence;
  if (isPallet) return 'Power is estimated for one program, not for a pallet table.';
  const reasons = [
    machine.spindle.powerKw === undefined && 'The machine profile gives no spindle power.',
    setup.material === undefined && 'The setup gives no material.',
  ];
  return reasons.filter(Boolean).join(' ') || cutterReason(evidence);
}

function cutterReason(evidence: Evidence): string | undefined {
  return partReason(evidence, 'cutter', 'size');
}

function partReason(
  { hasStock, tools }: Evidence,
  part: keyof ToolAssembly,
  data: string,
): string | undefined {
  if (!hasStock) return NO_STOCK;
  if (tools.length === 0) return 'The program calls no tool.';
  const lacking = tools.filter(({ geometry }) => !geometry || !describes(geometry, part));
  if (lacking.length === 0) return undefined;
  const others = lacking.length < tools.length ? ' The other tools were checked.' : '';
  return `No ${data} is given for ${lacking.map(describeTool).join(', ')}.${others}`;
}

function describes(geometry: NonNullable<Tool['geometry']>, part: keyof ToolAssembly): boolean {
  // Flutes that reach the holder leave no shank, and nothing unchecked.
  if (part === 'shank')
    return (geometry.fluteLength ?? formOf(geometry).fluteLengthMm) !== undefined;
  return assembleTool(geometry)[part].length > 0;
}
