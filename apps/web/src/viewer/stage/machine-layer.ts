import { IDENTITY, transformPoint, type Box, type Transform } from '@proveout/geometry';
import type { Link } from '@proveout/machine';
import { MACHINE_COLOUR, NEARLY_STRUCK_COLOUR, STRUCK_COLOUR } from '@proveout/render';
import { Group } from 'three';
import { joinBoxes, placeBox } from '../geometry/bounds';
import { layoutOf, type MachineLayout } from '../geometry/machine-layout';
import type { AxisLine, LinkBody } from '../geometry/schematic';
import type { Rgb, SceneContact, SceneMachine } from '../scene';
import { place, release, Sources } from './resources';
import { Solid, type Look } from './solid';
import { isStruck } from './touch';

/** What each axis carries has a shade of its own. */
const LINK_COLOURS: Record<Link, Rgb> = {
  bed: [150, 161, 178],
  X: [206, 212, 221],
  Y: [168, 180, 198],
  Z: [214, 220, 228],
  A: [132, 168, 212],
  B: [132, 168, 212],
  C: [170, 204, 214],
};

const ENVELOPE: Look = { colour: [84, 140, 240], opacity: 0.08, gloss: 0 };

export class MachineLayer extends Group {
  /** The axes of a schematic, where they now stand. */
  lines: AxisLine[] = [];
  bounds?: Box;
  /** The bounds with all axes at 0, which stay put while they are jogged. */
  homeBounds?: Box;
  private layout?: MachineLayout;
  private solids: [LinkBody, Solid][] = [];
  private readonly sources = new Sources();

  update(machine: SceneMachine | undefined, isByItself: boolean, contact?: SceneContact): void {
    const { profile, meshes, datum } = machine ?? {};
    if (this.sources.changeTo(profile, meshes, datum?.join(), isByItself)) {
      this.build(machine && layoutOf(machine, isByItself));
    }
    const poses = this.layout?.posesAt(machine?.positions ?? {}) ?? new Map<Link, Transform>();
    for (const [body, solid] of this.solids) {
      place(solid, poses.get(body.on) ?? IDENTITY);
      solid.visible = machine?.bodies?.includes(body.name) ?? true;
      const struckBy = isStruck(solid, body.name, contact) ? contact : undefined;
      solid.paint(body === this.layout?.envelope ? ENVELOPE : lookOf(body, isByItself, struckBy));
    }
    this.bounds = this.boundsAt(poses);
    this.lines = (this.layout?.lines ?? []).map((line) => {
      const pose = poses.get(line.on) ?? IDENTITY;
      return { ...line, from: transformPoint(pose, line.from), to: transformPoint(pose, line.to) };
    });
  }

  private build(layout?: MachineLayout): void {
    for (const [, solid] of this.solids) release(solid);
    this.layout = layout;
    const bodies = [...(layout?.bodies ?? []), ...(layout?.envelope ? [layout.envelope] : [])];
    this.solids = bodies.map((body) => [body, new Solid({ colour: MACHINE_COLOUR }, body.mesh)]);
    for (const [, solid] of this.solids) this.add(solid);
    this.homeBounds = layout && this.boundsAt(layout.posesAt({}));
  }

  private boundsAt(poses: Map<Link, Transform>): Box | undefined {
    return joinBoxes(
      this.solids.map(([{ on }, { bounds, visible }]) =>
        bounds && visible ? placeBox(bounds, poses.get(on) ?? IDENTITY) : undefined,
      ),
    );
  }
}

/** Round a workpiece the bodies are see-through, or they would hide it. */
function lookOf({ on }: LinkBody, isByItself: boolean, struckBy?: SceneContact): Look {
  if (struckBy) {
    return { colour: struckBy.isNearMiss ? NEARLY_STRUCK_COLOUR : STRUCK_COLOUR, opacity: 0.5 };
  }
  return isByItself ? { colour: LINK_COLOURS[on] } : { colour: MACHINE_COLOUR, opacity: 0.16 };
}
