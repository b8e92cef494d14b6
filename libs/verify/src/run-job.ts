import { type Report } from '@proveout/contracts';
import { runProgram } from '@proveout/control';
import type { Blank } from '@proveout/moves';
import { listChecks } from './checks/coverage';
import type { Cuttable } from './cutting/workpiece';
import { doubtAboutEarlierStock } from './checks/earlier-stock';
import type { Design } from './design/compare';
import type { Album } from './frames/album';
import { findBlank } from './inputs/find-blank';
import { JobInputs } from './inputs/job-inputs';
import type { Material } from './inputs/material';
import { placedDesign } from './inputs/placed-meshes';
import { prepareJob, rigOf, type PreparedJob } from './inputs/prepare-job';
import { Progress } from './progress';
import { FindingLog } from './report/finding-log';
import { ToolLedger } from './report/tool-ledger';
import type { VerifyRequest } from './request';
import type { Rig } from './rig';
import { Simulation } from './simulation';
import type { TimeReport } from './timing/timekeeper';

/** A program that is ready to run, with its blank and its model. */
export interface OpenJob extends PreparedJob {
  readonly blank?: Blank;
  readonly design?: Design;
}

type Probing = ReturnType<Simulation['probe']>;

/** A run from the first block to the last. The stock is as it has left it. */
export interface JobRun {
  readonly log: FindingLog;
  readonly ledger: ToolLedger;
  readonly album?: Album;
  readonly simulation: Simulation;
  readonly progress: Progress;
  readonly times: TimeReport;
  /** What each probing move met, in order. */
  readonly probings: readonly Probing[];
  readonly checks: Report['checks'];
}

export const isPallet = ({ main }: VerifyRequest): boolean => /\.P$/i.test(main);

export function openJob(request: VerifyRequest): OpenJob {
  const inputs = new JobInputs(request.files);
  const prepared = prepareJob(request, inputs, inputs.program(request.main));
  return { ...prepared, ...findBlank(prepared.control), design: placedDesign(request, inputs) };
}

export function runJob(
  request: VerifyRequest,
  job: OpenJob,
  { workpiece, fault }: Pick<Material, 'fault'> & { readonly workpiece?: Cuttable },
  albumFor?: (rig: Rig, ledger: ToolLedger) => Album | undefined,
): JobRun {
  const { inputs, control, machine, firstBlock } = job;
  const log = new FindingLog((origin) => inputs.textAt(origin));
  const ledger = new ToolLedger();
  const rig = rigOf(request, job, workpiece?.bounds);
  const album = albumFor?.(rig, ledger);
  const { onTouch } = request;
  const simulation = new Simulation({ rig, log, ledger, workpiece, album, onTouch });
  const progress = new Progress(control.main.lineCount, request.onProgress);

  simulation.report(fault && { ...fault, origin: firstBlock });
  simulation.report(doubtAboutEarlierStock(control.setup, firstBlock));
  const probings: Probing[] = [];
  const probe: Simulation['probe'] = (from, to) => {
    const probing = simulation.probe(from, to);
    probings.push(probing);
    return probing;
  };
  const host = { ...control.host, probe };
  for (const event of runProgram({ ...control, host })) {
    simulation.accept(event);
    progress.reach(event.origin);
  }
  const times = simulation.finish();

  const checks = listChecks({
    setup: control.setup,
    machine,
    hasStock: Boolean(workpiece),
    tools: ledger.tools(),
  });
  return { log, ledger, album, simulation, progress, times, probings, checks };
}
