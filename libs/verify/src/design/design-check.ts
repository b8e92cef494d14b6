import { DESIGN_BANDS, type DesignRegion, type DesignReport } from '@proveout/contracts';
import { placementOfPose } from '@proveout/geometry';
import type { Origin, Tool } from '@proveout/moves';
import type { Workpiece } from '../cutting/workpiece';
import type { Album } from '../frames/album';
import type { FindingLog } from '../report/finding-log';
import type { ToolLedger } from '../report/tool-ledger';
import { describeLength, describePoint, round, roundPoint } from '../report/wording';
import type { Artifact } from '../request';
import { banded, IN_TOLERANCE } from './colour-bands';
import { compareWithDesign, type Design } from './compare';
import type { Region } from './regions';

const MOST_LISTED_REGIONS = 100;

/** The run, once it has ended. */
export interface FinishedRun {
  readonly workpiece: Workpiece;
  readonly log: FindingLog;
  readonly ledger: ToolLedger;
  readonly album?: Album;
  /** Where a finding points that no block is to blame for. */
  readonly firstBlock: Origin;
  readonly totalS: number;
  readonly glb?: boolean;
}

interface TracedRegion extends Region {
  readonly kind: DesignRegion['kind'];
  readonly origin?: Origin;
  readonly tool?: Tool;
}

/** Compares the finished stock with the model, and adds what is wrong to the log and the album. */
export async function checkDesign(
  design: Design,
  run: FinishedRun,
): Promise<{ report: DesignReport; artifacts: Artifact[] }> {
  const { workpiece, log, ledger, album } = run;
  const { toleranceMm } = design;
  const comparison = compareWithDesign(workpiece, design);
  const regions = (['gouge', 'excess'] as const).flatMap((kind) =>
    comparison[kind].regions.slice(0, MOST_LISTED_REGIONS).map((region): TracedRegion => {
      const face = workpiece.faceOrigins.originOf(region.mark);
      return { ...region, kind, origin: face?.origin, tool: face && ledger.toolOf(face.toolMark) };
    }),
  );

  const picture = album && {
    stock: banded(comparison.map, toleranceMm),
    subtitle: `Red: gouge. Blue: excess. Grey: within ${toleranceMm} mm of the model.`,
    colourOfMark: (band: number) => DESIGN_BANDS[band].colour,
    isOfInterest: (band: number) => band !== IN_TOLERANCE,
  };
  const overview = picture && album.add('design', { ...picture, title: 'Against the design' });
  for (const region of regions) {
    const { kind: code, origin = run.firstBlock, position, depthMm } = region;
    // Whatever cut beside it, excess has one cause: no cut went there.
    const cause = code === 'excess' ? 'design' : undefined;
    const message = describe(region, toleranceMm);
    const finding = log.add({ code, origin, cause, position, depthMm, message }, region.tool);
    if (!finding) continue;
    finding.timeS = run.totalS;
    const title = `gouge in block ${origin.block} of ${origin.file}`;
    finding.frame =
      picture && code === 'gouge'
        ? album.add(code, { ...picture, title, marker: position })
        : overview;
  }

  const artifacts: Artifact[] = [];
  if (run.glb && comparison.map.triangles.length > 0) {
    const { writeDeviationGlb } = await import('../glb');
    artifacts.push({
      name: 'deviation.glb',
      bytes: await writeDeviationGlb(comparison.map, toleranceMm),
    });
  }
  const placement = design.pose && placementOfPose(design.pose);
  const report = {
    maxGougeMm: round(comparison.gouge.greatestMm, 3),
    maxExcessMm: round(comparison.excess.greatestMm, 3),
    toleranceMm,
    placement: placement && {
      turn: roundPoint(placement.turn, 6),
      move: roundPoint(placement.move, 4),
    },
    regions: regions.map(reported),
  };
  return { report, artifacts };
}

function describe({ kind, origin, depthMm, position }: TracedRegion, toleranceMm: number): string {
  const [depth, where] = [describeLength(depthMm), describePoint(position)];
  const allowed = `where ${toleranceMm} mm is allowed`;
  if (kind === 'excess') {
    return (
      `Up to ${depth} is left on the part at ${where}, ${allowed}. ` +
      'Finish it there, unless a later operation does.'
    );
  }
  return origin
    ? `This cut goes ${depth} into the part at ${where}, ${allowed}. ` +
        "Check its depth, its radius compensation and the tool's size."
    : `The stock falls ${depth} short of the part at ${where}, ${allowed}. ` +
        'Check the size of the blank, and that the model has the same datum.';
}

function reported({
  kind,
  depthMm,
  position,
  areaMm2,
  bounds,
  origin,
  tool,
}: TracedRegion): DesignRegion {
  return {
    kind,
    depthMm: round(depthMm, 3),
    position: roundPoint(position, 3),
    areaMm2: round(areaMm2, 1),
    bounds: { min: roundPoint(bounds.min, 3), max: roundPoint(bounds.max, 3) },
    cutBy: origin && {
      file: origin.file,
      line: origin.line,
      block: origin.block,
      tool: tool?.number,
    },
  };
}
