import type { MachineBody } from '@proveout/contracts';
import { AXIS_DIRECTION, boxConvex, solidOfPieces, type Box, type Solid } from '@proveout/geometry';
import type { Link } from '@proveout/machine';
import {
  cylinder,
  OPEN_LENGTH_MM,
  sliceOfSolid,
  type ToolAssembly,
  type ToolSolid,
} from '@proveout/moves';
import { CONTACT_ALLOWANCE_MM } from '@proveout/stock';
import { barIn, type BarState } from '../../cutting/oriented-bar';
import { describeTool } from '../../report/wording';
import type { Rig } from '../../rig';
import type { Conditions } from '../check';
import { noseHeightMm } from './layout';
import type { Fixture } from './scenery';
import { solidOfBands, solidOfShape } from './solids';

export type ToolPart = keyof ToolAssembly;

/** What a thing moves with: a link of the machine, the workpiece, or the tip of the tool. */
export type Mount = Link | 'work' | 'tip';

/** Something that can collide. */
export interface Thing {
  readonly kind: 'tool' | 'body' | 'fixture' | 'stock';
  /** As a finding calls it. */
  readonly name: string;
  /** As the profile or the setup calls it. */
  readonly givenName?: string;
  readonly mount: Mount;
  /** Of the stock, the box of the blank. */
  readonly solid: Solid;
  readonly body?: MachineBody;
}

/** Of two things, the one that is shrunk so that a tangent touch is no contact. */
export interface Mover extends Thing {
  core(): Solid;
  /** Of a tool. */
  readonly parts?: readonly { readonly part: ToolPart; readonly solid: Solid }[];
}

const TOOL_PARTS: readonly ToolPart[] = ['cutter', 'shank', 'holder'];

/** All that is certain of a tool of unknown size. */
const BARE_TIP = [cylinder(0, 0, 1)];

export function fixtureThing(rig: Rig, fixture: Fixture, index: number): Thing {
  const name = fixture.name ? `the fixture "${fixture.name}"` : `fixture ${index + 1}`;
  const solid = solidOfShape(rig, fixture, 0);
  return { kind: 'fixture', name, givenName: fixture.name, mount: 'work', solid };
}

export function stockThing(blankBounds: Box): Thing {
  const solid = solidOfPieces([boxConvex(blankBounds)]);
  return { kind: 'stock', name: 'the stock', mount: 'work', solid };
}

export function bodyThing(rig: Rig, body: MachineBody): Mover {
  let core: Solid | undefined;
  return {
    kind: 'body',
    name: `the machine's "${body.name}"`,
    givenName: body.name,
    mount: body.on,
    body,
    solid: solidOfShape(rig, body, 0),
    core: () => (core ??= solidOfShape(rig, body, CONTACT_ALLOWANCE_MM)),
  };
}

/** A tool with no stick-out ends at `reachMm`. */
export function toolThing(conditions: Conditions, bar: BarState, reachMm = OPEN_LENGTH_MM): Mover {
  const { tool } = conditions;
  const axis = AXIS_DIRECTION[tool.axis];
  const assembly = checkedAssembly(conditions, bar);
  const bandsOf = (part: ToolPart): ToolSolid => {
    const isOpen = assembly[part].at(-1)?.topMm === OPEN_LENGTH_MM;
    return isOpen ? sliceOfSolid(assembly[part], 0, reachMm) : assembly[part];
  };
  const bands = TOOL_PARTS.flatMap(bandsOf);
  const core = solidOfBands(bands, axis, CONTACT_ALLOWANCE_MM);
  return {
    kind: 'tool',
    name: describeTool(tool) === 'tool' ? 'the spindle' : describeTool(tool),
    mount: 'tip',
    solid: solidOfBands(bands, axis, 0),
    core: () => core,
    parts: TOOL_PARTS.filter((part) => bandsOf(part).length > 0).map((part) => ({
      part,
      solid: solidOfBands(bandsOf(part), axis, 0),
    })),
  };
}

/** Against the machine, a tool with no stick-out must not reach up through the head. */
export function knownReachMm(conditions: Conditions): number {
  const { fluteLength = 0, radius = 0 } = conditions.tool.geometry ?? {};
  return Math.max(noseHeightMm(conditions) ?? 0, fluteLength, 2 * radius, 1);
}

function checkedAssembly({ tool, assembly }: Conditions, bar: BarState): ToolAssembly {
  const known = assembly
    ? barIn(bar, { assembly }, tool).assembly
    : { cutter: [], shank: [], holder: [] };
  return known.cutter.length > 0 ? known : { ...known, cutter: BARE_TIP };
}
