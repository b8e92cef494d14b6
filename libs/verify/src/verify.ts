import { DEFAULT_DESIGN_TOLERANCE_MM } from '@proveout/contracts';
import { runProgram } from '@proveout/control';
import { listChecks } from './checks/coverage';
import type { Design } from './design/compare';
import { Album } from './frames/album';
import { findBlank } from './inputs/find-blank';
import { JobInputs } from './inputs/job-inputs';
import { withMaterial, type Material } from './inputs/material';
import { prepareJob, rigOf, type PreparedJob } from './inputs/prepare-job';
import { verifyPallet } from './pallets/verify-pallet';
import { Progress } from './progress';
import { composeReport, measureStock } from './report/compose';
import { FindingLog } from './report/finding-log';
import { stockFiles } from './report/stock-files';
import { ToolLedger } from './report/tool-ledger';
import type { Verification, VerifyRequest } from './request';
import { Simulation } from './simulation';

/** Proves a program or a pallet table. Throws a `Refusal` for input that is no job at all. */
export async function verify(request: VerifyRequest): Promise<Verification> {
  if (/\.P$/i.test(request.main)) return verifyPallet(request);
  const inputs = new JobInputs(request.files);
  const prepared = prepareJob(request, inputs, inputs.program(request.main));
  const { blank, control } = findBlank(prepared.control);
  const job = { ...prepared, control, design: designOf(request, inputs) };
  return withMaterial(request, async (source) =>
    judge(request, job, await source(blank, job.survey.smallestToolRadiusMm)),
  );
}

function designOf({ setup, main }: VerifyRequest, inputs: JobInputs): Design | undefined {
  if (!setup?.design) return undefined;
  const { stl, toleranceMm = DEFAULT_DESIGN_TOLERANCE_MM } = setup.design;
  return { mesh: inputs.meshBlank(stl, main, 'a design model').mesh, toleranceMm };
}

async function judge(
  request: VerifyRequest,
  job: PreparedJob & { readonly design?: Design },
  { workpiece, fault }: Material,
): Promise<Verification> {
  const { inputs, control, machine, firstBlock, assumptions } = job;
  const log = new FindingLog((origin) => inputs.textAt(origin));
  const ledger = new ToolLedger();
  const rig = rigOf(request, job, workpiece?.bounds);
  const album =
    workpiece && request.frames !== false ? new Album(rig, workpiece, ledger) : undefined;
  const simulation = new Simulation({ rig, log, ledger, workpiece, album });
  const progress = new Progress(control.main.lineCount, request.onProgress);

  simulation.report(fault && { ...fault, origin: firstBlock });
  const host = { ...control.host, probe: simulation.probe.bind(simulation) };
  for (const event of runProgram({ ...control, host })) {
    simulation.accept(event);
    progress.reach(event.origin);
  }
  const times = simulation.finish();

  const { setup } = control;
  const checks = listChecks({
    setup,
    machine,
    hasStock: Boolean(workpiece),
    tools: ledger.tools(),
  });
  let compared;
  if (job.design && workpiece) {
    const { checkDesign } = await import('./design/design-check');
    const { totalS } = times.time;
    const run = { workpiece, log, ledger, album, firstBlock, totalS, glb: request.glb };
    compared = await checkDesign(job.design, run);
  }
  const report = await composeReport(request, {
    inputs,
    machine,
    findings: log.findings,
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
    artifacts: [
      ...mesh,
      ...(compared?.artifacts ?? []),
      ...(album?.artifacts ?? []),
      ...simulation.printouts.artifacts(),
    ],
  };
}
