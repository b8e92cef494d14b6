import { Refusal } from '@proveout/contracts';
import { runProgram } from '@proveout/control';
import { meshOfShape } from '../checks/collisions/scenery';
import { findBlank } from '../inputs/find-blank';
import { JobInputs } from '../inputs/job-inputs';
import { withMaterial } from '../inputs/material';
import { prepareJob, rigOf } from '../inputs/prepare-job';
import { Progress } from '../progress';
import { hexOf } from '../report/tool-ledger';
import type { VerifyRequest } from '../request';
import { Carving } from './carving';
import { Recorder } from './recorder';
import type { Recording } from './recording';
import { StockReplay } from './stock-replay';
import { traceToolPath } from './tool-path';

export interface RecordedRun {
  readonly recording: Recording;
  /** Absent when the blank is unknown. */
  readonly stock?: StockReplay;
}

/** Runs a job with the control, probing and planner of `verify`. Throws a `Refusal` if it cannot. */
export async function record(request: VerifyRequest): Promise<RecordedRun> {
  if (/\.P$/i.test(request.main)) {
    throw new Refusal(
      'A pallet table runs on many workpieces, so it cannot be replayed. ' +
        'Submit one of its programs by itself to play that.',
    );
  }
  const inputs = new JobInputs(request.files);
  const job = prepareJob(request, inputs, inputs.program(request.main));
  const { blank, control } = findBlank(job.control);
  return withMaterial(request, async (source) => {
    const { workpiece } = await source(blank, job.survey.smallestToolRadiusMm);
    const rig = rigOf(request, job, workpiece?.bounds);
    const carving = workpiece && new Carving(workpiece);
    const recorder = new Recorder(rig, job.firstBlock, carving);
    const progress = new Progress(control.main.lineCount, request.onProgress);
    const host = { ...control.host, probe: recorder.probe.bind(recorder) };
    for (const event of runProgram({ ...control, host })) {
      recorder.accept(event);
      progress.reach(event.origin);
    }
    const course = recorder.finish();
    const { steps } = course.run;
    const { machine, setup } = rig;
    const recording: Recording = {
      ...course.run,
      totalS: steps.startS[steps.count],
      path: traceToolPath(course),
      colours: recorder.ledger.colours().map(hexOf),
      blank,
      blankBounds: workpiece?.bounds,
      fixtures: (setup.fixtures ?? []).map((fixture) => ({
        name: fixture.name,
        mesh: meshOfShape(rig, fixture),
      })),
      machine,
      machineMeshes: new Map(
        machine.bodies.flatMap(({ stl }) => (stl ? [[stl, rig.meshOf(stl)] as const] : [])),
      ),
      datum: setup.datum,
    };
    progress.finish();
    return { recording, stock: blank && carving && new StockReplay(recording, blank, carving) };
  });
}
