import { type SetupTool, type ToolShape, mergeTools } from '@proveout/contracts';
import type { Units } from '../../format/units';
import { asSent } from '../flaws';

/** The fields that mean something only for some shapes. */
const SHAPE_FIELDS = ['cornerRadius', 'tipAngle', 'tipRadius', 'pitch', 'programmedPoint'] as const;

type ShapeField = (typeof SHAPE_FIELDS)[number];

const POINT = ['tipAngle', 'tipRadius'] as const;

export const SHAPES: Record<ToolShape, { label: string; fields: readonly ShapeField[] }> = {
  flat: { label: 'Flat end mill', fields: [] },
  ball: { label: 'Ball nose', fields: ['programmedPoint'] },
  bull: { label: 'Bull nose', fields: ['cornerRadius', 'programmedPoint'] },
  drill: { label: 'Drill', fields: POINT },
  spot: { label: 'Spot drill', fields: POINT },
  chamfer: { label: 'Chamfer mill', fields: POINT },
  taper: { label: 'Taper mill', fields: ['cornerRadius', 'tipAngle', 'programmedPoint'] },
  't-slot': { label: 'T-slot cutter', fields: ['cornerRadius'] },
  lollipop: { label: 'Lollipop', fields: ['programmedPoint'] },
  tap: { label: 'Tap', fields: ['pitch', ...POINT] },
  'thread-mill': { label: 'Thread mill', fields: ['pitch'] },
  reamer: { label: 'Reamer', fields: POINT },
  'boring-bar': { label: 'Boring bar', fields: [] },
  'back-boring-bar': { label: 'Back-boring bar', fields: [] },
  probe: { label: 'Touch probe', fields: ['programmedPoint'] },
  profile: { label: 'Free outline', fields: [] },
};

export function shapeOfTool({ shape, profile, cornerRadius }: SetupTool): ToolShape {
  if (profile) return 'profile';
  return shape ?? (cornerRadius ? 'bull' : 'flat');
}

/** A tool's own fields over those that are known from elsewhere. */
export const toolOver = (own: SetupTool, known: SetupTool | undefined): SetupTool =>
  known
    ? mergeTools([{ number: known.number, name: known.name, ...asSent(own) }], [known])[0]
    : own;

export const radiusOfTool = ({ radius, profile }: SetupTool): number | undefined =>
  radius ?? (profile && Math.max(...profile.map((point) => point.radius)));

/** Keeps no field that the new shape has no use for. An outline starts as a cylinder. */
export function withShape(tool: SetupTool, shape: ToolShape, radiusMm = 5): SetupTool {
  const unused = SHAPE_FIELDS.filter((field) => !SHAPES[shape].fields.includes(field));
  const profile = [0, 4 * radiusMm].map((height) => ({ radius: radiusMm, height }));
  return asSent({
    ...tool,
    ...Object.fromEntries(unused.map((field) => [field, undefined])),
    ...(shape === 'profile' ? { profile, radius: undefined } : { profile: undefined }),
    shape,
  });
}

export const labelOfTool = ({ number, name }: SetupTool): string =>
  [number !== undefined && `T${number}`, name].filter(Boolean).join(' ');

/** Undefined for a tool with no size. */
export function describeTool(tool: SetupTool, units: Units): string | undefined {
  const radiusMm = radiusOfTool(tool);
  if (radiusMm === undefined) return undefined;
  const corner = tool.cornerRadius ? `, R${units.lengthText(tool.cornerRadius)}` : '';
  return `${SHAPES[shapeOfTool(tool)].label} Ø${units.formatLength(2 * radiusMm)}${corner}`;
}
