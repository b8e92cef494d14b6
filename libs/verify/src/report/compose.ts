import { ENGINE_VERSION, REPORT_FORMAT, type Report } from '@proveout/contracts';
import type { Machine } from '@proveout/machine';
import type { Workpiece } from '../cutting/workpiece';
import type { JobInputs } from '../inputs/job-inputs';
import type { VerifyRequest } from '../request';
import type { TimeReport } from '../timing/timekeeper';
import type { ToolLedger } from './tool-ledger';
import { verdictOf } from './verdict';
import { round } from './wording';

export type StockMeasures = NonNullable<Report['stock']>;

export interface Results extends Pick<
  Report,
  'findings' | 'assumptions' | 'checks' | 'frames' | 'design' | 'pallet'
> {
  readonly inputs: JobInputs;
  readonly machine: Machine;
  readonly times: TimeReport;
  /** One for each workpiece. */
  readonly stocks: readonly StockMeasures[];
  readonly ledger: ToolLedger;
}

export const measureStock = (workpiece: Workpiece): StockMeasures => ({
  resolutionMm: workpiece.resolutionMm,
  initialMm3: workpiece.initialMm3,
  removedMm3: workpiece.measureRemovedMm3(),
});

export async function composeReport(request: VerifyRequest, results: Results): Promise<Report> {
  const { inputs, machine, findings, assumptions, stocks } = results;
  const total = (measure: keyof StockMeasures): number =>
    stocks.reduce((sum, stock) => sum + stock[measure], 0);
  const generic = `No machine was named, so the times are those of ${machine.name}.`;
  return {
    format: REPORT_FORMAT,
    verdict: verdictOf(findings),
    engine: ENGINE_VERSION,
    inputs: await inputs.fingerprints(),
    machine: { ...machine },
    setup: request.setup ?? {},
    findings,
    assumptions: request.machine === undefined ? [generic, ...assumptions] : assumptions,
    checks: results.checks,
    ...results.times,
    stock: stocks[0] && {
      resolutionMm: Math.max(...stocks.map(({ resolutionMm }) => resolutionMm)),
      initialMm3: round(total('initialMm3'), 3),
      removedMm3: round(total('removedMm3'), 3),
    },
    tools: results.ledger.report(total('removedMm3')),
    frames: results.frames,
    design: results.design,
    pallet: results.pallet,
  };
}
