import { advance, boxCentre, boxSize, distance, length, type Box } from '@proveout/geometry';
import { DirectionalLight, OrthographicCamera } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import {
  axesOf,
  bearingOf,
  between,
  type Projection,
  type Size,
  type Viewpoint,
} from '../geometry/viewpoint';

const GLIDE_MS = 380;

/** The view is orthographic and also draws what is behind the eye, so any distance will do. */
const EYE_MM = 100;

/** Rapids, and a tool that leans, may lie outside the bounds. */
const SPARE_DEPTH_MM = 3000;

/** They turn with the camera, so that no side of the part is ever dark. */
const LAMPS = [
  { from: [-0.5, 0.55, 0.7], intensity: 1.75 },
  { from: [0.7, -0.05, 0.7], intensity: 0.55 },
] as const;

/** The camera, its lamps, and what moves it: the pointer, or a glide to a viewpoint. */
export class CameraRig {
  /** Its frustum is 1 mm high, so its zoom is the inverse of the height shown. */
  readonly camera = new OrthographicCamera();
  size: Size = { widthPx: 1, heightPx: 1 };
  private readonly controls: OrbitControls;
  private glide?: { from: Viewpoint; to: Viewpoint; startMs: number };

  constructor(canvas: HTMLCanvasElement, redraw: () => void, onDrag: () => void) {
    this.camera.up.set(0, 0, 1);
    for (const { from, intensity } of LAMPS) {
      const lamp = new DirectionalLight(0xffffff, intensity);
      lamp.position.fromArray(from);
      this.camera.add(lamp, lamp.target);
    }
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, { zoomToCursor: true, zoomSpeed: 2, minZoom: 1e-5, maxZoom: 10 });
    let isHeld = false;
    this.controls.addEventListener('start', () => (isHeld = true));
    this.controls.addEventListener('end', () => (isHeld = false));
    this.controls.addEventListener('change', () => {
      redraw();
      if (!isHeld) return;
      this.glide = undefined;
      onDrag();
    });
  }

  get projection(): Projection {
    const { target } = this.controls;
    const bearing = bearingOf(this.camera.position.clone().sub(target).toArray());
    return { ...bearing, ...this.size, target: target.toArray(), heightMm: 1 / this.camera.zoom };
  }

  /** Where the camera is, or is on its way to. */
  get destination(): Viewpoint {
    return this.glide?.to ?? this.projection;
  }

  moveTo(to: Viewpoint, isSmooth: boolean): void {
    const glides = isSmooth && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.glide = glides ? { from: this.projection, to, startMs: performance.now() } : undefined;
    if (!glides) this.set(to);
  }

  /** Readies the camera for a frame, and says whether it is still on its way. */
  advance(bounds?: Box): boolean {
    if (this.glide) {
      const { from, to, startMs } = this.glide;
      const share = Math.min(1, (performance.now() - startMs) / GLIDE_MS);
      this.set(between(from, to, share * share * (3 - 2 * share)));
      if (share === 1) this.glide = undefined;
    }
    const offMm = bounds ? distance(this.projection.target, boxCentre(bounds)) : 0;
    const far = SPARE_DEPTH_MM + offMm + (bounds ? length(boxSize(bounds)) : 0);
    const right = this.size.widthPx / this.size.heightPx / 2;
    Object.assign(this.camera, { left: -right, right, top: 0.5, bottom: -0.5, near: -far, far });
    this.camera.updateProjectionMatrix();
    return this.glide !== undefined;
  }

  dispose(): void {
    this.controls.dispose();
  }

  private set(view: Viewpoint): void {
    this.controls.target.set(...view.target);
    this.camera.position.set(...advance(view.target, axesOf(view).toEye, EYE_MM));
    this.camera.zoom = 1 / view.heightMm;
    this.camera.lookAt(this.controls.target);
  }
}
