import { LIMITS, type Finding, type Report } from '@proveout/contracts';
import type { Vec3 } from '@proveout/geometry';
import { renderFrame, renderPlan, renderThreePlanes, type Scene } from '@proveout/render';
import type { Conditions, Sighting } from '../checks/check';
import { fixtureMeshes } from '../checks/collisions/scenery';
import type { Workpiece } from '../cutting/workpiece';
import type { ToolLedger } from '../report/tool-ledger';
import { describeTool } from '../report/wording';
import type { Artifact } from '../request';
import type { Rig } from '../rig';
import { contactOf } from './contact';
import { shapeOf } from './outline';

const serialOf = (index: number): string => String(index + 1).padStart(3, '0');

/** The run as it stands. */
export interface Moment {
  readonly conditions: Conditions;
  readonly tip?: Vec3;
}

/** The pictures of one run, in the order in which things happen. */
export class Album {
  readonly artifacts: Artifact[] = [];
  readonly frames: Report['frames'] = [];
  private toolFrames = 0;

  constructor(
    private readonly rig: Rig,
    private readonly workpiece: Workpiece,
    private readonly ledger: ToolLedger,
  ) {}

  afterTool({ conditions: { tool, assembly } }: Moment, isLast: boolean): void {
    // A loop can change tools thousands of times. The last state is drawn in any case.
    if (++this.toolFrames > LIMITS.toolFrames && !isLast) return;
    const account = this.ledger.accountOf(tool);
    const radiusMm = tool.geometry?.radius;
    const toolsMark = this.ledger.markOf(account);
    this.add(`tool-${tool.number ?? 'named'}`, {
      title: `After ${describeTool(tool)}`,
      subtitle: tool.geometry ? undefined : 'Its size is unknown, so its cuts are missing',
      portrait:
        assembly && radiusMm
          ? { ...shapeOf(assembly), radiusMm, colour: account.colour }
          : undefined,
      isOfInterest: (mark) => mark === toolsMark,
    });
  }

  /** Returns the frame's name. */
  ofFinding(finding: Finding, sighting: Sighting, moment: Moment): string {
    return this.add(finding.code, {
      title: `${finding.code} in block ${finding.block} of ${finding.file}`,
      subtitle: finding.text.trim(),
      tool: this.drawnTool(moment, sighting.pose),
      contact: contactOf(this.rig, sighting, moment.conditions),
      marker: sighting.contact ? undefined : finding.position,
      bodies: sighting.bodies,
    });
  }

  /** The control's three views of the stock as the run leaves it. */
  close(moment: Moment, findings: readonly Finding[]): void {
    const stop = findings.find(({ code }) => code === 'stopped-early');
    const when = stop ? `before block ${stop.block}` : 'at the end of the run';
    this.add('plan', { title: `Plan view ${when}` }, renderPlan);
    this.add('three-planes', { title: `Three planes ${when}` }, renderThreePlanes);
    this.add('3d', {
      title: `3D view ${when}`,
      tool: stop && this.drawnTool(moment),
      isOfInterest: (mark) => mark !== 0,
    });
  }

  /** The later frames move up, also where findings name them. */
  withdraw(name: string, findings: readonly Finding[]): void {
    const { frames, artifacts } = this;
    const gap = frames.findIndex((frame) => frame.name === name);
    if (gap < 0) return;
    for (const list of [frames, artifacts]) list.splice(gap, 1);
    for (let index = gap; index < frames.length; index++) {
      const old = frames[index].name;
      const renamed = old.replace(/\d+/, serialOf(index));
      frames[index] = { ...frames[index], name: renamed };
      artifacts[index] = { ...artifacts[index], name: renamed };
      for (const finding of findings) if (finding.frame === old) finding.frame = renamed;
    }
  }

  private drawnTool({ conditions, tip }: Moment, pose?: Sighting['pose']): Scene['tool'] {
    const { assembly, angles, tool } = conditions;
    const at = pose?.tip ?? tip;
    if (!assembly || !at) return undefined;
    const axis = pose?.direction ?? this.rig.mechanism.toolDirection(angles, tool.axis);
    return { ...shapeOf(assembly), tip: at, axis };
  }

  /** The stock as it stands, unless `details` gives another. Returns the frame's name. */
  add(
    subject: string,
    details: Partial<Scene> & Pick<Scene, 'title'>,
    render = renderFrame,
  ): string {
    const name = `frames/${serialOf(this.frames.length)}-${subject}.png`;
    const colours = this.ledger.colours();
    const bytes = render({
      stock: this.workpiece.mesh(),
      blankBounds: this.workpiece.bounds,
      up: this.ledger.tools().at(0)?.axis ?? 'z',
      colourOfMark: (mark) => colours[mark],
      fixtures: fixtureMeshes(this.rig),
      ...details,
    });
    this.artifacts.push({ name, bytes });
    this.frames.push({ name, caption: details.title });
    return name;
  }
}
