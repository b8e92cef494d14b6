import type { Finding, Removal } from '@proveout/contracts';
import { runProgram } from '@proveout/control';
import { boundsOfBlank, type Blank } from '@proveout/moves';
import { pickResolutionMm } from '../cutting/resolution';
import { Workpiece } from '../cutting/workpiece';
import { rigOf } from '../inputs/prepare-job';
import { Progress } from '../progress';
import { FindingLog } from '../report/finding-log';
import { hexOf, type ToolAccount } from '../report/tool-ledger';
import { round } from '../report/wording';
import type { VerifyRequest } from '../request';
import type { JobRun, OpenJob } from '../run-job';
import { AirRanking } from './air-ranking';
import { LoadMeter } from './load-meter';
import { Overloads } from './overloads';
import { RemovalRun } from './removal-run';
import { Series } from './series';
import { Totals } from './totals';

/**
 * Runs a job once more, on a stock of its own. The first run cuts in whatever order is quickest, so
 * it cannot say what each move takes.
 */
export async function measureRemoval(
  request: VerifyRequest,
  job: OpenJob,
  blank: Blank,
  { probings, times }: Pick<JobRun, 'probings' | 'times'>,
): Promise<{ removal: Removal; findings: Finding[] }> {
  const { control, inputs, survey } = job;
  // A grid finer than the usual one would double a large job's memory for no better rates.
  const usualMm = pickResolutionMm(boundsOfBlank(blank), survey.smallestToolRadiusMm);
  const workpiece = await Workpiece.create(blank, Math.max(usualMm, request.resolutionMm ?? 0));
  const rig = rigOf(request, job, workpiece.bounds);

  const meter = new LoadMeter(rig);
  const series = new Series(times.time.totalS);
  const [whole, byTool] = [new Totals(), new Map<ToolAccount, Totals>()];
  const [air, overloads] = [new AirRanking(), new Overloads()];
  const run = new RemovalRun(rig, workpiece, (timed) => {
    const { account, feed, isAir } = timed.stretch;
    const load = feed === undefined ? undefined : meter.read(timed);
    const ofTool = byTool.get(account) ?? new Totals();
    byTool.set(account, ofTool);
    for (const record of [series, whole, ofTool]) record.add(timed, load);
    if (load && isAir) air.add(timed);
    else if (load) overloads.add(timed, load);
  });

  // With the first run's answers, the program takes the same branches.
  let probed = 0;
  const host = { ...control.host, probe: () => probings[probed++] };
  const progress = new Progress(control.main.lineCount, request.onProgress);
  for (const event of runProgram({ ...control, host })) {
    run.accept(event);
    progress.reach(event.origin);
  }
  run.finish();

  const { powerKw } = rig.machine.spindle;
  const hasMaterial = rig.setup.material !== undefined;
  const log = new FindingLog((origin) => inputs.textAt(origin));
  overloads.report(log, powerKw, run.isCertain);
  const removal: Removal = {
    format: 1,
    resolutionMm: workpiece.resolutionMm,
    isCertain: run.isCertain,
    ...whole.report(),
    peakAtS: round(whole.peakAtS, 3),
    tools: [...byTool].map(([{ tool, colour }, totals]) => ({
      number: tool.number,
      name: tool.name,
      colour: hexOf(colour),
      ...totals.report(),
    })),
    airBlocks: air.worst(),
    series: series.report(hasMaterial, hasMaterial && powerKw !== undefined),
  };
  return { removal, findings: log.findings };
}
