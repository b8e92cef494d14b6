import { ENGINE_VERSION, type MachineComparison, type MachineRow } from '@proveout/contracts';
import { boundsOfBlank } from '@proveout/moves';
import { resolveMachine } from '@proveout/machine';
import { resolutionFor, withMaterial } from '../inputs/material';
import { rigOf } from '../inputs/prepare-job';
import { studyRemoval } from '../removal';
import type { VerifyRequest } from '../request';
import { isPallet, openJob, runJob, type JobRun, type OpenJob } from '../run-job';
import { verify } from '../verify';
import { CutMemory } from './cut-memory';
import { rowOf, withQuickest, type Trial } from './machine-row';
import { MustCut, RecalledStock } from './recalled-stock';
import { RecordedStock } from './recorded-stock';
import { Trail } from './trail';

/** What may differ from one machine to the next. */
export interface Candidate {
  readonly machine: NonNullable<VerifyRequest['machine']>;
  /** Takes the place of the setup's, which belongs to one machine and holds on no other. */
  readonly datum?: MachineRow['datum'];
  /** The job's files with this machine's meshes. */
  readonly files?: VerifyRequest['files'];
}

export type ComparisonRequest = Omit<VerifyRequest, 'machine' | 'frames' | 'glb' | 'removal'>;

/** Judges a job on each machine as `verify` would, and cuts the stock only where that is news. */
export async function compareMachines(
  job: ComparisonRequest,
  candidates: readonly Candidate[],
): Promise<MachineComparison> {
  const memory = new CutMemory();
  const rows: MachineRow[] = [];
  let toldShare = 0;
  for (const [index, { machine, datum, files = job.files }] of candidates.entries()) {
    const onProgress = (share: number): void => {
      // A run that turns out to need its own cut starts again.
      toldShare = Math.max(toldShare, (index + share) / candidates.length);
      job.onProgress?.(toldShare);
    };
    const setup = { ...job.setup, datum };
    const request = { ...job, machine, files, setup, frames: false, removal: false, onProgress };
    rows.push(
      rowOf({ ...(await tryOn(request, memory)), setup, machine: resolveMachine(machine) }),
    );
    onProgress(1);
  }
  return { engine: ENGINE_VERSION, rows: withQuickest(rows) };
}

type Judged = Omit<Trial, 'machine' | 'setup'>;

async function tryOn(request: VerifyRequest, memory: CutMemory): Promise<Judged> {
  if (isPallet(request)) {
    const { findings, checks, time, stock } = (await verify(request)).report;
    return { findings, checks, time, cut: stock !== undefined };
  }
  const job = openJob(request);
  return (await recall(request, job, memory)) ?? cut(request, job, memory);
}

async function recall(
  request: VerifyRequest,
  job: OpenJob,
  memory: CutMemory,
): Promise<Judged | undefined> {
  const { blank, survey } = job;
  if (!blank || memory.finished.size === 0) return undefined;
  const bounds = boundsOfBlank(blank);
  const resolutionMm = resolutionFor(request, blank, survey.smallestToolRadiusMm);
  const trail = new Trail(blank, rigOf(request, job, bounds));
  const stock = new RecalledStock(bounds, resolutionMm, trail, memory);
  try {
    // It is over soon, and may be for nothing, so it shows no progress.
    const run = runJob({ ...request, onProgress: undefined }, job, { workpiece: stock });
    const timeS = run.times.time.totalS;
    run.log.findings.push(...stock.finish().designFindings.map((each) => ({ ...each, timeS })));
    await checkPower(request, job, run);
    return judged(run, false);
  } catch (error) {
    if (error instanceof MustCut) return undefined;
    throw error;
  }
}

function cut(request: VerifyRequest, job: OpenJob, memory: CutMemory): Promise<Judged> {
  const { blank, survey, design, firstBlock } = job;
  return withMaterial(request, async (source) => {
    const { workpiece, fault } = await source(blank, survey.smallestToolRadiusMm);
    if (!workpiece || !blank) return judged(runJob(request, job, { fault }), false);
    const trail = new Trail(blank, rigOf(request, job, workpiece.bounds));
    const stock = new RecordedStock(workpiece, trail, memory);
    const run = runJob(request, job, { workpiece: stock });
    const { log, ledger, times } = run;
    const beforeDesign = log.findings.length;
    if (design) {
      const { checkDesign } = await import('../design/design-check');
      await checkDesign(design, { workpiece, log, ledger, firstBlock, totalS: times.time.totalS });
    }
    stock.finish(log.findings.slice(beforeDesign));
    await checkPower(request, job, run);
    return judged(run, true);
  });
}

/** Power follows each machine's own feeds and spindle, so it is never recalled. */
async function checkPower(request: VerifyRequest, job: OpenJob, run: JobRun): Promise<void> {
  const { findings } = await studyRemoval({ ...request, onProgress: undefined }, job, run);
  run.log.findings.push(...findings);
}

function judged({ log, checks, times }: JobRun, isCut: boolean): Judged {
  return { findings: log.findings, checks, time: times.time, cut: isCut };
}
