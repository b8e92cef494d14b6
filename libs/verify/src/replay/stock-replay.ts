import { boxSize, type Vec3 } from '@proveout/geometry';
import type { Blank } from '@proveout/moves';
import { Workpiece } from '../cutting/workpiece';
import { Carving, isBefore } from './carving';
import type { FaceCut, Moment, Recording, ReplayStock } from './recording';
import { Timeline } from './timeline';
import { nearestOnPath } from './tool-path';

export type Grain = 'coarse' | 'fine';

/** So few that the stock is cut and meshed many times a second. */
const COARSE_RAYS = 30_000;

/** A newer request is heard this often. */
const SLICE_MS = 40;
const STEPS_AT_A_TIME = 256;

/** The stock at any moment of a recording, on a quick grid or on the report's. */
export class StockReplay {
  private readonly timeline: Timeline;
  private readonly resolutionsMm: Record<Grain, number>;
  /** By resolution. */
  private readonly carvings = new Map<number, Carving>();
  private requests = 0;

  constructor(
    private readonly recording: Recording,
    private readonly blank: Blank,
    fine: Carving,
  ) {
    const { bounds, resolutionMm } = fine.workpiece;
    const [x, y, z] = boxSize(bounds);
    const coarseMm = Math.sqrt((x * y + y * z + z * x) / COARSE_RAYS);
    this.resolutionsMm = { fine: resolutionMm, coarse: Math.max(resolutionMm, coarseMm) };
    this.carvings.set(resolutionMm, fine);
    this.timeline = new Timeline(recording);
  }

  /** Nothing if a newer request, or `interrupt`, came first. What was cut until then is kept. */
  async stockAt(moment: Moment, grain: Grain): Promise<ReplayStock | undefined> {
    const workpiece = await this.cutTo(moment, grain);
    if (!workpiece) return undefined;
    const { positions, triangles, marks: groups } = workpiece.mesh();
    const { resolutionMm } = workpiece;
    const isFine = resolutionMm === this.resolutionsMm.fine;
    return { positions, triangles, groups, resolutionMm, isFine, moment };
  }

  /** What cut the face at a point, as the stock is at a moment. It is a request like `stockAt`. */
  async blockAt(point: Vec3, moment: Moment): Promise<FaceCut | undefined> {
    const face = (await this.cutTo(moment, 'fine'))?.originAt(point);
    if (!face) return undefined;
    const { course } = this.timeline;
    const { steps, files, path } = this.recording;
    const file = files.indexOf(face.origin.file);
    // A face names its block. Of the moves that the block has made, the nearest is taken.
    const nearest = nearestOnPath(
      path,
      point,
      (step) =>
        step <= moment.step &&
        steps.lines[step] === face.origin.line &&
        steps.files[step] === file &&
        course.mountOf(step).group === face.toolMark,
    );
    if (!nearest) return undefined;
    const { step } = nearest;
    return { ...course.placeOf(step), mount: course.mountOf(step), moment: { step, share: 1 } };
  }

  interrupt(): void {
    this.requests++;
  }

  private async cutTo(moment: Moment, grain: Grain): Promise<Workpiece | undefined> {
    const request = ++this.requests;
    const resolutionMm = this.resolutionsMm[grain];
    let carving = this.carvings.get(resolutionMm);
    if (!carving || isBefore(moment, carving.reached)) {
      this.carvings.delete(resolutionMm);
      carving = new Carving(await Workpiece.create(this.blank, resolutionMm));
      if (request !== this.requests) return undefined;
      this.carvings.set(resolutionMm, carving);
    }
    let sliceEndMs = performance.now() + SLICE_MS;
    while (isBefore(carving.reached, moment)) {
      carving.cutTowards(this.timeline.course, moment, STEPS_AT_A_TIME);
      if (performance.now() < sliceEndMs) continue;
      await new Promise((resume) => setTimeout(resume));
      if (request !== this.requests) return undefined;
      sliceEndMs = performance.now() + SLICE_MS;
    }
    return carving.workpiece;
  }
}
