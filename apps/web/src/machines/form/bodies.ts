import type { MachineBody } from '@proveout/contracts';
import { patch, unlessEmpty } from '../draft';

export type Shape = 'box' | 'cylinder' | 'stl';

export const SHAPE_NAMES: Readonly<Record<Shape, string>> = {
  box: 'Box',
  cylinder: 'Cylinder',
  stl: 'STL mesh',
};

export const shapeOf = ({ box, cylinder }: MachineBody): Shape =>
  (box && 'box') ?? (cylinder && 'cylinder') ?? 'stl';

/** Rough shapes to correct: the table and the spindle nose find most crashes. */
export const NEW_SHAPES = {
  box: { box: { min: [-300, -200, -600], max: [300, 200, -550] } },
  cylinder: { cylinder: { axis: 'z', radius: 50, from: 0, to: 150 } },
} satisfies Record<string, Partial<MachineBody>>;

/** Replaces a body, or with none removes it. What the others may touch follows its name. */
export function replaceBody(
  bodies: readonly MachineBody[],
  index: number,
  next: MachineBody | undefined,
): MachineBody[] {
  const { name } = bodies[index];
  const replaced = next ? bodies.with(index, next) : bodies.toSpliced(index, 1);
  if (replaced.some((body) => body.name === name)) return replaced;
  return replaced.map((body) => {
    if (!body.mayTouch?.includes(name)) return body;
    const mayTouch = body.mayTouch.flatMap((other) =>
      other === name ? (next?.name ?? []) : other,
    );
    return patch(body, { mayTouch: unlessEmpty(mayTouch) });
  });
}
