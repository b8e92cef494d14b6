import { LIMITS, Refusal, type Setup } from '@proveout/contracts';
import { surveyProgram, type ControlJob, type Survey } from '@proveout/control';
import { add, boundsOfMesh, placedMesh, type Box, type Mesh } from '@proveout/geometry';
import type { Program } from '@proveout/klartext';
import {
  genericMachineFor,
  Mechanism,
  resolveMachine,
  type AxisNeeds,
  type Machine,
} from '@proveout/machine';
import type { Blank, Origin } from '@proveout/moves';
import { earlierStockAssumptions } from '../checks/earlier-stock';
import { hasTravelLimits, travelAssumptions } from '../checks/travel';
import type { VerifyRequest } from '../request';
import type { Rig } from '../rig';
import type { JobInputs } from './job-inputs';
import { placedBlank } from './placed-meshes';

type MachineFacts = Pick<ControlJob, 'control' | 'parameters'> & Partial<ControlJob>;

/** A request with its files opened and its defaults chosen. */
export interface PreparedJob {
  readonly inputs: JobInputs;
  readonly control: ControlJob;
  readonly machine: Machine;
  readonly mechanism: Mechanism;
  readonly survey: Survey;
  /** Where findings about the job as a whole point. */
  readonly firstBlock: Origin;
  readonly assumptions: readonly string[];
}

/** For a line of a pallet table, `main` is the line's program and the request names the table. */
export function prepareJob(
  request: VerifyRequest,
  inputs: JobInputs,
  main: Program,
  chosenMachine?: Machine,
): PreparedJob {
  const { setup = {}, stopAtBlock } = request;
  const toolTable =
    request.toolTable === undefined
      ? inputs.tableBeside('TOOL.T', request.main)
      : inputs.toolList(request.toolTable, main);
  const known = {
    main,
    setup,
    toolTable,
    pocketTable: inputs.tableBeside('TOOL_P.TCH', request.toolTable ?? request.main),
    stopAtBlock,
    blank: blankOfSetup(setup, inputs, request.main),
    host: inputs.host(),
  };
  checkFixtureTriangles(setup, inputs, request.main);
  const survey = surveyProgram(known);
  const machine = chosenMachine ?? machineFor(request, survey);
  const mechanism = new Mechanism(machine, setup.datum);
  const { line, number } = main.block(0);
  const assumptions = [...earlierStockAssumptions(setup), ...travelAssumptions({ machine, setup })];
  if (toolTable && request.toolTable === undefined) {
    assumptions.push("The TOOL.T beside the program is the machine's tool table.");
  }
  if (known.pocketTable)
    assumptions.push(`${known.pocketTable.fileName} is the machine's pocket table.`);
  return {
    inputs,
    control: {
      ...known,
      ...controlFieldsOf(machine),
      kinematics: mechanism,
      fixtureBounds: setup.fixtures?.map(({ box, stl = '', placement, offset = [0, 0, 0] }) => {
        const { min, max } =
          box ?? boundsOfMesh(placedMesh(inputs.mesh(stl, request.main), placement));
        return { min: add(min, offset), max: add(max, offset) };
      }),
    },
    machine,
    mechanism,
    survey,
    firstBlock: { file: main.fileName, line, block: number },
    assumptions,
  };
}

export const machineFor = ({ machine }: VerifyRequest, needs: AxisNeeds): Machine =>
  machine === undefined ? genericMachineFor(needs) : resolveMachine(machine);

export function rigOf(request: VerifyRequest, job: PreparedJob, blankBounds?: Box): Rig {
  const { inputs, control, machine, mechanism } = job;
  const meshOf = (path: string): Mesh => inputs.mesh(path, request.main);
  return { machine, mechanism, setup: control.setup, blankBounds, meshOf };
}

function controlFieldsOf(machine: Machine): MachineFacts {
  const { control, parameters, axes, m91Origin, m92Origin, toolChangePosition, builder } = machine;
  const upperLimitsMm = hasTravelLimits(machine)
    ? { x: axes.X.max, y: axes.Y.max, z: axes.Z.max }
    : undefined;
  return { control, parameters, upperLimitsMm, m91Origin, m92Origin, toolChangePosition, builder };
}

/** One mesh may stand in many places, and each is checked and drawn. */
function checkFixtureTriangles({ fixtures = [] }: Setup, inputs: JobInputs, main: string): void {
  let triangles = 0;
  for (const { stl } of fixtures) {
    if (stl) triangles += inputs.mesh(stl, main).triangles.length / 3;
    if (triangles > LIMITS.fixtureTriangles) {
      const most = LIMITS.fixtureTriangles;
      throw new Refusal(`The fixtures have more than ${most} triangles. Export coarser meshes.`);
    }
  }
}

function blankOfSetup({ stock }: Setup, inputs: JobInputs, main: string): Blank | undefined {
  if (stock?.box) return { kind: 'box', ...stock.box };
  if (stock?.stl) return placedBlank(stock, inputs, main);
  if (!stock?.cylinder) return undefined;
  const { axis, radius, from, to } = stock.cylinder;
  const extent = { fromMm: Math.min(from, to), toMm: Math.max(from, to) };
  return { kind: 'cylinder', axis, radiusMm: radius, ...extent };
}
