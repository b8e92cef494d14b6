import type { Box } from '@proveout/geometry';
import {
  CONTACT_COLOUR,
  CUTTER_COLOUR,
  HOLDER_COLOUR,
  MARKER_COLOUR,
  SHANK_COLOUR,
} from '@proveout/render';
import { Group, Vector3 } from 'three';
import { joinBoxes } from '../geometry/bounds';
import { meshesOfTool } from '../geometry/shapes';
import type { SceneContact, SceneTool, ToolPart } from '../scene';
import { release, Sources } from './resources';
import { Solid } from './solid';

const COLOURS = { cutter: CUTTER_COLOUR, shank: SHANK_COLOUR, holder: HOLDER_COLOUR };

export class ToolLayer extends Group {
  private parts: [ToolPart, Solid][] = [];
  private readonly sources = new Sources();

  /** With the tip at the origin. */
  get bounds(): Box | undefined {
    return joinBoxes(this.parts.map(([, solid]) => solid.bounds));
  }

  update(tool?: SceneTool, contact?: SceneContact): void {
    if (this.sources.changeTo(tool?.assembly)) {
      for (const [, solid] of this.parts) release(solid);
      const meshes = tool ? meshesOfTool(tool.assembly) : [];
      this.parts = meshes.map(([part, mesh]) => [part, new Solid({ colour: COLOURS[part] }, mesh)]);
      for (const [, solid] of this.parts) this.add(solid);
    }
    if (!tool) return;
    const alarm = contact?.isNearMiss ? MARKER_COLOUR : CONTACT_COLOUR;
    for (const [part, solid] of this.parts) {
      solid.paint({ colour: part === contact?.toolPart ? alarm : COLOURS[part], gloss: 1 });
    }
    const direction = new Vector3(...(tool.direction ?? [0, 0, 1])).normalize();
    this.position.set(...tool.tip);
    this.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), direction);
  }
}
