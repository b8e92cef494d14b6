import { boundsOfMesh, type Box } from '@proveout/geometry';
import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  type Plane,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { endsBefore, segmentsOfKind, stretchUnderWay } from '../geometry/segments';
import { gather } from '../geometry/vertices';
import { HIGHLIGHT_COLOUR } from '../colours';
import type { Rgb, ScenePath } from '../scene';
import { colourOf, geometryOf, Sources } from './resources';

type Lines = LineSegments<BufferGeometry, LineBasicMaterial>;

/** A wide line is six triangles a segment; a longer highlight is drawn thin. */
const MOST_WIDE_SEGMENTS = 20_000;

/** Above this many segments the lines fade, or they would paint the part over. */
const MOST_FULL_SEGMENTS = 4000;

/** The segments of one kind. Running along them changes only the ranges that are drawn. */
export class PathLayer extends Group {
  bounds?: Box;
  private ends: Uint32Array = new Uint32Array();
  private readonly behind: Lines;
  private readonly ahead: Lines;
  private readonly underWay: Lines;
  private readonly thinHighlight: Lines;
  private readonly wideHighlight: LineSegments2;
  private readonly sources = new Sources();
  private readonly highlighted = new Sources();

  constructor(
    private readonly kind: number,
    colour: Rgb,
    clippingPlanes: Plane[],
  ) {
    super();
    const shared = { transparent: true, depthWrite: false };
    const onTop = { ...shared, color: colourOf(HIGHLIGHT_COLOUR), depthTest: false };
    const lines = (): Lines =>
      new LineSegments(
        undefined,
        new LineBasicMaterial({ ...shared, clippingPlanes, color: colourOf(colour) }),
      );
    [this.behind, this.ahead, this.underWay] = [lines(), lines(), lines()];
    this.thinHighlight = new LineSegments(undefined, new LineBasicMaterial(onTop));
    this.wideHighlight = new LineSegments2(undefined, new LineMaterial({ ...onTop, linewidth: 3 }));
    this.thinHighlight.renderOrder = this.wideHighlight.renderOrder = 1;
    this.add(this.behind, this.ahead, this.underWay, this.thinHighlight, this.wideHighlight);
    for (const child of this.children) child.frustumCulled = false;
  }

  update({ points, kinds, run = kinds.length, highlight }: ScenePath): void {
    if (this.sources.changeTo(points, kinds)) this.load(points, kinds);
    const done = endsBefore(this.ends, Math.floor(run));
    this.behind.geometry.setDrawRange(0, done);
    this.ahead.geometry.setDrawRange(done, Infinity);
    this.underWay.visible = kinds[Math.floor(run)] === this.kind;
    this.underWay.geometry.dispose();
    if (this.underWay.visible) this.underWay.geometry = geometryOf(stretchUnderWay(points, run));
    const { from = 0, to = 0 } = highlight ?? {};
    if (this.highlighted.changeTo(this.ends, from, to)) this.highlight(points, from, to);
  }

  private load(points: Float32Array, kinds: Uint8Array): void {
    this.ends = segmentsOfKind(kinds, this.kind);
    const isEmpty = this.ends.length === 0;
    this.bounds = isEmpty ? undefined : boundsOfMesh({ positions: points, triangles: this.ends });
    const [position, index] = [new BufferAttribute(points, 3), new BufferAttribute(this.ends, 1)];
    for (const lines of [this.behind, this.ahead, this.thinHighlight]) {
      lines.geometry.dispose();
      lines.geometry = new BufferGeometry().setAttribute('position', position).setIndex(index);
    }
    const share = Math.sqrt((2 * MOST_FULL_SEGMENTS) / this.ends.length);
    this.behind.material.opacity = 0.7 * Math.max(0.2, Math.min(1, share));
    this.ahead.material.opacity = this.behind.material.opacity / 3;
  }

  private highlight(points: Float32Array, from: number, to: number): void {
    const [first, last] = [endsBefore(this.ends, from), endsBefore(this.ends, to)];
    this.thinHighlight.visible = last - first > 2 * MOST_WIDE_SEGMENTS;
    this.thinHighlight.geometry.setDrawRange(first, last - first);
    this.wideHighlight.visible = last > first && !this.thinHighlight.visible;
    if (!this.wideHighlight.visible) return;
    this.wideHighlight.geometry.dispose();
    this.wideHighlight.geometry = new LineSegmentsGeometry().setPositions(
      gather(points, this.ends.subarray(first, last)),
    );
  }
}
