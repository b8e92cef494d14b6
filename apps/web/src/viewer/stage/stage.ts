import type { Box } from '@proveout/geometry';
import { HemisphereLight, Scene, WebGLRenderer } from 'three';
import { isMuchTheSame } from '../geometry/bounds';
import { boxOfFocus } from '../geometry/focus';
import type { AxisLine } from '../geometry/schematic';
import {
  fitted,
  rayThrough,
  STANDARD_VIEWS,
  type Bearing,
  type Pixel,
  type Projection,
  type Viewpoint,
} from '../geometry/viewpoint';
import type { FacePick, Focus } from '../scene';
import { CameraRig } from './camera-rig';
import { Model, type Shown } from './model';
import { firstHit, pointToMeasure, type MeasuredPoint } from './picking';

/** What was drawn last, for the marks that are laid over it. */
export interface Frame {
  readonly view: Projection;
  readonly axisLines: readonly AxisLine[];
  readonly workBounds?: Box;
}

interface Listener {
  onFrame(frame: Frame): void;
  onContext(isLost: boolean): void;
}

const EMPTY_ROOM: Box = { min: [-50, -50, -50], max: [50, 50, 50] };

/** Owns a canvas in `host`, and draws on it only when something has changed. */
export class Stage {
  private readonly model = new Model(() => this.redraw());
  private readonly world = new Scene();
  private readonly rig: CameraRig;
  private readonly resizing: ResizeObserver;
  private shown?: Shown;
  /** What stays in frame as the scene or the window changes, until the user moves the camera. */
  private framed?: () => Box | undefined = () => this.model.subjectBounds;
  private lastFitted?: Box;
  private request?: number;
  private hasDrawn = false;

  /** Undefined where the browser has no WebGL. */
  static open(host: HTMLElement, listener: Listener): Stage | undefined {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { antialias: true, stencil: true });
    return context ? new Stage(new WebGLRenderer({ canvas, context }), host, listener) : undefined;
  }

  private constructor(
    private readonly renderer: WebGLRenderer,
    host: HTMLElement,
    private readonly listener: Listener,
  ) {
    const canvas = host.appendChild(renderer.domElement);
    renderer.localClippingEnabled = true;
    renderer.setClearColor(0, 0);
    this.rig = new CameraRig(
      canvas,
      () => this.redraw(),
      () => (this.framed = undefined),
    );
    this.rig.moveTo(fitted(EMPTY_ROOM, STANDARD_VIEWS.Isometric, this.rig.size), false);
    const sky = new HemisphereLight(0xffffff, 0x9aa3b2, 1.3);
    sky.position.set(0, 0, 1);
    this.world.add(this.model, this.rig.camera, sky);
    canvas.addEventListener(
      'webglcontextlost',
      () => canvas.isConnected && listener.onContext(true),
    );
    canvas.addEventListener('webglcontextrestored', () => {
      renderer.setClearColor(0, 0);
      listener.onContext(false);
      this.redraw();
    });
    this.resizing = new ResizeObserver(() => this.resize(host));
    this.resizing.observe(host);
  }

  get viewpoint(): Viewpoint {
    return this.rig.destination;
  }

  show(shown: Shown): void {
    this.shown = shown;
    this.model.update(shown);
    const box = this.framed?.();
    const isInFrame = box && this.lastFitted && isMuchTheSame(this.lastFitted, box);
    if (!isInFrame) this.reframe(this.viewpoint, false);
    this.redraw();
  }

  fit(bearing: Bearing = this.viewpoint): void {
    this.framed = () => this.model.subjectBounds;
    this.reframe(bearing, true);
  }

  fitMachine(): void {
    const { wholeBounds } = this.model;
    if (wholeBounds) this.focusOn(wholeBounds);
  }

  focusOn(focus: Focus): void {
    // The part may come after the focus, and is then taken in. A tool that runs on is not followed.
    const tip = this.shown?.tool?.tip;
    this.framed = () => boxOfFocus(focus, { workBounds: this.model.workBounds, tip });
    this.reframe(this.viewpoint, true);
  }

  moveTo(viewpoint: Viewpoint): void {
    this.framed = undefined;
    this.rig.moveTo(viewpoint, true);
    this.redraw();
  }

  faceAt(pixel: Pixel): FacePick | undefined {
    const { pickable, part } = this.model;
    const hit = firstHit(pickable, rayThrough(this.rig.projection, pixel), this.shown?.section);
    if (hit?.solid !== part.solid || hit.triangle === undefined) return undefined;
    return { point: hit.point, normal: hit.normal, group: part.groups?.[hit.triangle] ?? 0 };
  }

  pointAt(pixel: Pixel): MeasuredPoint | undefined {
    return pointToMeasure(this.model.pickable, this.rig.projection, pixel, this.shown?.section);
  }

  dispose(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.resizing.disconnect();
    this.rig.dispose();
    this.model.release();
    this.renderer.domElement.remove();
    this.renderer.dispose();
    // A browser allows few contexts, and would keep this one until it collects garbage.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  private reframe(bearing: Bearing, isSmooth: boolean): void {
    const box = this.framed?.();
    this.lastFitted = box;
    if (box) this.rig.moveTo(fitted(box, bearing, this.rig.size), isSmooth && this.hasDrawn);
    this.redraw();
  }

  private resize({ clientWidth: widthPx, clientHeight: heightPx }: HTMLElement): void {
    if (widthPx === 0 || heightPx === 0) return;
    this.rig.size = { widthPx, heightPx };
    this.renderer.setDrawingBufferSize(widthPx, heightPx, Math.min(2, devicePixelRatio));
    this.reframe(this.viewpoint, false);
    // Resizing wipes the canvas, and the next frame would come a flicker too late.
    this.draw();
  }

  private redraw(): void {
    this.request ??= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
    if (this.rig.size.heightPx === 1) return;
    if (this.rig.advance(this.model.wholeBounds)) this.redraw();
    this.renderer.render(this.world, this.rig.camera);
    this.hasDrawn = true;
    const { machine, workBounds } = this.model;
    this.listener.onFrame({ view: this.rig.projection, axisLines: machine.lines, workBounds });
  }
}
