import { Album } from './frames/album';
import { withMaterial, type Material } from './inputs/material';
import { verifyPallet } from './pallets/verify-pallet';
import { inHalves } from './progress';
import { needsRemoval, studyRemoval } from './removal';
import { composeReport, measureStock } from './report/compose';
import { stockFiles } from './report/stock-files';
import type { Verification, VerifyRequest } from './request';
import { isPallet, openJob, runJob, type OpenJob } from './run-job';

/** Proves a program or a pallet table. Throws a `Refusal` for input that is no job at all. */
export async function verify(request: VerifyRequest): Promise<Verification> {
  if (isPallet(request)) return verifyPallet(request);
  const job = openJob(request);
  return withMaterial(request, async (source) =>
    judge(request, job, await source(job.blank, job.survey.smallestToolRadiusMm)),
  );
}

async function judge(
  request: VerifyRequest,
  job: OpenJob,
  material: Material,
): Promise<Verification> {
  const { inputs, machine, firstBlock, assumptions } = job;
  const { workpiece } = material;
  const [onFirst, onSecond] = needsRemoval(request, job)
    ? inHalves(request.onProgress)
    : [request.onProgress];
  const { log, ledger, album, simulation, progress, times, probings, checks } = runJob(
    { ...request, onProgress: onFirst },
    job,
    material,
    (rig, tools) =>
      workpiece && request.frames !== false ? new Album(rig, workpiece, tools) : undefined,
  );

  let compared;
  if (job.design && workpiece) {
    const { checkDesign } = await import('./design/design-check');
    const { totalS } = times.time;
    const run = { workpiece, log, ledger, album, firstBlock, totalS, glb: request.glb };
    compared = await checkDesign(job.design, run);
  }
  const studied =
    workpiece &&
    (await studyRemoval({ ...request, onProgress: onSecond }, job, { probings, times }));
  const report = await composeReport(request, {
    inputs,
    machine,
    findings: [...log.findings, ...(studied?.findings ?? [])],
    assumptions: [...assumptions, ...simulation.assumptions],
    checks,
    times,
    stocks: workpiece ? [measureStock(workpiece)] : [],
    ledger,
    frames: album?.frames ?? [],
    design: compared?.report,
  });
  const mesh = workpiece ? await stockFiles(request, workpiece.mesh(), ledger) : [];
  progress.finish();
  return {
    report,
    toolsAsked: inputs.toolsAsked(),
    removal: studied?.removal,
    artifacts: [
      ...mesh,
      ...(compared?.artifacts ?? []),
      ...(studied?.artifacts ?? []),
      ...(album?.artifacts ?? []),
      ...simulation.printouts.artifacts(),
    ],
  };
}
