import { translation, type Box } from '@proveout/geometry';
import {
  BLANK_COLOUR,
  CONTACT_COLOUR,
  FIXTURE_COLOUR,
  MARKER_COLOUR,
  SECTION_COLOUR,
} from '@proveout/render';
import { Group, type Plane } from 'three';
import { joinBoxes, placeBox } from '../geometry/bounds';
import type { Section } from '../geometry/section';
import { meshOfBlank } from '../geometry/shapes';
import { FEED_COLOUR, RAPID_COLOUR } from '../colours';
import { FEED_SEGMENT, RAPID_SEGMENT, type Layer, type MeshPart, type Scene } from '../scene';
import { MachineLayer } from './machine-layer';
import { PartLayer } from './part-layer';
import { PathLayer } from './path-layer';
import { release, Sources } from './resources';
import { NO_MESH, setClipping, Solid } from './solid';
import { ToolLayer } from './tool-layer';
import { isStruck } from './touch';

/** A scene whose .glb has been read, and what the user has chosen to see of it. */
export interface Shown extends Omit<Scene, 'part'> {
  readonly part?: MeshPart;
  readonly hidden: ReadonlySet<Layer>;
  readonly section?: Section;
}

const NO_PATH = { points: new Float32Array(), kinds: new Uint8Array() };

/** A face that lay exactly in the section plane would flicker. */
const SECTION_INSET_MM = 0.002;

/** The three.js objects of a scene, each built again only when its own data change. */
export class Model extends Group {
  readonly part: PartLayer;
  readonly machine = new MachineLayer();
  /** Round the blank, the part and the design. */
  workBounds?: Box;
  /** What "fit" shows. */
  subjectBounds?: Box;
  /** Round all that is drawn. */
  wholeBounds?: Box;
  private readonly blank = new Solid({ colour: BLANK_COLOUR, cutColour: SECTION_COLOUR });
  private readonly ghost = new Solid({ colour: [64, 150, 240], opacity: 0.25 });
  private fixtures: Solid[] = [];
  private readonly tool = new ToolLayer();
  private readonly pathPlanes: Plane[] = [];
  private readonly feeds = new PathLayer(FEED_SEGMENT, FEED_COLOUR, this.pathPlanes);
  private readonly rapids = new PathLayer(RAPID_SEGMENT, RAPID_COLOUR, this.pathPlanes);
  private readonly sources = { blank: new Sources(), fixtures: new Sources() };

  constructor(redraw: () => void) {
    super();
    this.part = new PartLayer(redraw);
    this.add(this.part.solid, this.blank, this.ghost, this.tool, this.machine);
    this.add(this.feeds, this.rapids);
  }

  /** What a click can land on. */
  get pickable(): Solid[] {
    const work = this.part.solid.bounds ? this.part.solid : this.blank;
    return [work, ...this.fixtures].filter((solid) => solid.visible && solid.bounds);
  }

  update(shown: Shown): void {
    const { hidden, contact, path = NO_PATH } = shown;
    this.updateWork(shown);
    this.updateFixtures(shown);
    this.tool.update(shown.tool, contact);
    this.machine.update(shown.machine, !this.workBounds && !shown.tool && !shown.path, contact);
    this.feeds.update(path);
    this.rapids.update(path);
    this.tool.visible = !hidden.has('tool');
    this.machine.visible = !hidden.has('machine');
    this.feeds.visible = !hidden.has('path');
    this.rapids.visible = !hidden.has('rapids');
    this.cut(shown.section);
    this.measure(shown);
  }

  release(): void {
    this.part.dispose();
    release(this);
  }

  private updateWork({ part, blank, ghost = NO_MESH }: Shown): void {
    this.part.update(part);
    if (this.sources.blank.changeTo(blank)) {
      this.blank.show(blank ? meshOfBlank(blank) : NO_MESH).refine();
    }
    this.blank.paint({ colour: BLANK_COLOUR, opacity: part ? 0 : ghost === NO_MESH ? 1 : 0.3 });
    if (ghost !== this.ghost.mesh) this.ghost.show(ghost).refine();
    this.workBounds = joinBoxes([this.part.solid.bounds, this.blank.bounds, this.ghost.bounds]);
  }

  private updateFixtures({ fixtures = [], contact, hidden }: Shown): void {
    if (this.sources.fixtures.changeTo(...fixtures.map(({ mesh }) => mesh))) {
      this.fixtures.forEach(release);
      const look = { colour: FIXTURE_COLOUR, cutColour: FIXTURE_COLOUR };
      this.fixtures = fixtures.map(({ mesh }) => new Solid(look, mesh));
      for (const solid of this.fixtures) this.add(solid);
    }
    const alarm = contact?.isNearMiss ? MARKER_COLOUR : CONTACT_COLOUR;
    fixtures.forEach(({ name }, index) => {
      const solid = this.fixtures[index];
      solid.paint({ colour: isStruck(solid, name, contact) ? alarm : FIXTURE_COLOUR });
      solid.visible = !hidden.has('fixtures');
    });
  }

  private cut(section?: Section): void {
    const inset = section && { ...section, atMm: section.atMm - section.side * SECTION_INSET_MM };
    for (const solid of [this.part.solid, this.blank, this.ghost, ...this.fixtures]) {
      solid.cut(inset);
    }
    setClipping(this.pathPlanes, section);
  }

  private measure({ tool }: Shown): void {
    const fixtures = this.fixtures.map((solid) => (solid.visible ? solid.bounds : undefined));
    const toolBounds =
      tool && this.tool.bounds && placeBox(this.tool.bounds, translation(tool.tip));
    this.subjectBounds =
      joinBoxes([this.workBounds, ...fixtures]) ??
      joinBoxes([this.feeds.bounds]) ??
      toolBounds ??
      this.machine.homeBounds;
    const others = [toolBounds, this.feeds.bounds, this.machine.bounds];
    this.wholeBounds = joinBoxes([this.subjectBounds, ...others]);
  }
}
