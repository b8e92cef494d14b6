import { LIMITS, Refusal, type Setup } from '@proveout/contracts';
import { readPalletLines, type PalletContext, type PalletLine } from '@proveout/control';
import { subtract } from '@proveout/geometry';
import { Mechanism, type Machine } from '@proveout/machine';
import type { Blank } from '@proveout/moves';
import { findBlank } from '../inputs/find-blank';
import { JobInputs } from '../inputs/job-inputs';
import { machineFor, prepareJob, type PreparedJob } from '../inputs/prepare-job';
import type { VerifyRequest } from '../request';
import type { Rig } from '../rig';

export interface LineJob extends PreparedJob {
  readonly blank?: Blank;
}

export interface PreparedPallet {
  readonly inputs: JobInputs;
  readonly machine: Machine;
  readonly lines: readonly PalletLine[];
  /** A line that is skipped, or whose program is missing, has none. */
  readonly jobs: ReadonlyMap<PalletLine, LineJob>;
}

export function preparePallet(request: VerifyRequest): PreparedPallet {
  if (request.stopAtBlock !== undefined) {
    throw new Refusal(`${request.main} is a pallet table, and has no blocks to stop at.`);
  }
  const inputs = new JobInputs(request.files);
  const table = inputs.table(request.main);
  const lines = readPalletLines(table, request.setup?.datum);
  const running = lines.filter(({ skipped }) => !skipped);
  if (running.length === 0)
    throw new Refusal(`${request.main} has no program line that would run.`);
  if (running.length > LIMITS.palletLines) {
    throw new Refusal(
      `${request.main} runs ${running.length} lines. A job takes ${LIMITS.palletLines}.`,
    );
  }
  const programs = running.flatMap((line) => {
    const program = inputs.programListedIn(table, line.program);
    return program ? [{ line, program }] : [];
  });
  const surveys = programs.map(({ program }) => prepareJob(request, inputs, program).survey);
  const machine = machineFor(request, {
    rotaryAxes: new Set(surveys.flatMap(({ rotaryAxes }) => [...rotaryAxes])),
    tilts: surveys.some(({ tilts }) => tilts),
    turnsWork: surveys.some(({ turnsWork }) => turnsWork),
  });
  const jobs = programs.map(({ line, program }): [PalletLine, LineJob] => {
    const setup: Setup = { ...request.setup, datum: line.datum && [...line.datum] };
    const job = prepareJob({ ...request, setup }, inputs, program, machine);
    const pallet = contextOf(line, job, request.setup);
    return [line, { ...job, ...findBlank({ ...job.control, pallet }) }];
  });
  return { inputs, machine, lines, jobs: new Map(jobs) };
}

/** The machine with no workpiece on it. */
export function bareRig(
  { main, setup = {} }: VerifyRequest,
  { inputs, machine }: PreparedPallet,
): Rig {
  const mechanism = new Mechanism(machine, setup.datum);
  return { machine, mechanism, setup, meshOf: (path) => inputs.mesh(path, main) };
}

function contextOf(line: PalletLine, { control }: PreparedJob, setup?: Setup): PalletContext {
  const manualDatumMm = setup?.datum && line.datum ? subtract(setup.datum, line.datum) : 'unknown';
  return {
    datumTable: line.datumTable ? { name: line.datumTable, from: control.main } : undefined,
    manualDatumMm: line.setsDatum ? manualDatumMm : [0, 0, 0],
    isToolOriented: line.method !== 'WPO',
  };
}
