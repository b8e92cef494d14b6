import type { AxisName } from '@proveout/geometry';
import type { Table, Block, Program } from '@proveout/klartext';
import {
  programmedHeightMm,
  type ControlEvent,
  type FindingEvent,
  type Tool,
} from '@proveout/moves';
import type { ControlJob } from '../job';
import { commentedTool } from './comments/commented-tools';
import { describeByComment } from './comments/description';
import { disagreementOf, mergeDescriptions, type Description } from './geometry';
import { findTool, isSameTool, type ToolIdentity } from './identity';
import { ToolLife, type LifeLimit, type ToolWear } from './life';
import { geometryInTable } from './table-geometry';
import { findInTable, type TableTool } from './tool-table';

/** What TOOL DEF says. */
export interface DefinedTool extends ToolIdentity {
  readonly lengthMm?: number;
  readonly radiusMm?: number;
}

/** All that is known of one tool. */
export interface ToolData {
  readonly tool: Tool;
  /** What the control compensates by, before DR of TOOL CALL. It is 0 for a centre-line path. */
  readonly radiusMm: number;
  readonly listed?: TableTool;
  readonly disagreement?: string;
  /** Why its comments were not believed. */
  readonly commentDoubt?: string;
  /** The control's own radius is not known, and that of a comment stands in for it. */
  readonly compensatesByComment: boolean;
}

/** The tools that the job knows, and the one in the spindle. */
export class ToolChanger {
  /** DR of TOOL CALL. */
  radiusAllowanceMm = 0;
  /** DR2 of TOOL CALL. */
  cornerAllowanceMm = 0;
  /** F of TOOL CALL, which F AUTO stands for. */
  feedMmPerMin: number | undefined;
  /** M107. */
  allowsOversize = false;
  /** M101 is on, and the life of the tool in the spindle is over. */
  isChangeDue = false;
  /** The tool that a TOOL DEF has brought to the changer, until the next change. */
  prepared: ToolIdentity | undefined;
  /** The block that follows the last TOOL CALL. */
  blockAfterCall: Block | undefined;
  /** The tool table, with what FN 17 has written. */
  table: Table | undefined;

  private replacesWornTools = false;
  private inSpindle: ToolData | undefined;
  /** Of the tool whose moves are leaving the pipeline, which lags behind the blocks. */
  private life: ToolLife | undefined;
  private readonly comingLives: (ToolLife | undefined)[] = [];
  private reportedLimit: LifeLimit | undefined;
  private defined: DefinedTool[] = [];
  private readonly toolWear: ToolWear;

  constructor(
    private readonly job: Pick<ControlJob, 'main' | 'setup' | 'toolTable' | 'pallet' | 'host'>,
  ) {
    this.table = job.toolTable;
    this.toolWear = job.pallet?.toolWear ?? new Map();
  }

  get mounted(): ToolData | undefined {
    return this.inSpindle;
  }

  mount(data: ToolData): void {
    this.inSpindle = data;
    this.prepared = undefined;
    this.comingLives.push(data.listed && this.lifeOf(data.listed));
    this.isChangeDue = false;
  }

  /** A numeric column of TOOL.T, by default the mounted tool's: lengths in mm, CUR.TIME as of now. */
  value(column: string, identity?: ToolIdentity): number | undefined {
    const listed = identity ? this.listed(identity) : this.mounted?.listed;
    const value = listed?.value(column);
    if (!listed || !/^CUR[._]TIME$/.test(column)) return value;
    return (value ?? 0) + this.lifeOf(listed).workedMin;
  }

  listed(identity: ToolIdentity): TableTool | undefined {
    this.job.host.noteTool?.(identity);
    return this.table && findInTable(this.table, identity);
  }

  lifeOf(listed: TableTool): ToolLife {
    return new ToolLife(listed, this.toolWear);
  }

  /** Counts an event against the mounted tool's life. Returns a warning as it passes a limit. */
  wear(event: ControlEvent): FindingEvent | undefined {
    if (event.kind === 'tool-change') {
      this.life = this.comingLives.shift();
      this.reportedLimit = undefined;
    }
    const { life } = this;
    const limit = life?.count(event) && life.reached;
    if (!life || !limit || limit === this.reportedLimit) return undefined;
    this.isChangeDue = this.replacesWornTools && this.comingLives.length === 0;
    // TIME2 is there to be passed: it leaves M101 the time to find a place for the change.
    if (this.replacesWornTools && limit === 'TIME2') return undefined;
    this.reportedLimit = limit;
    return { kind: 'finding', origin: event.origin, ...life.faultAt(limit) };
  }

  /** M101 and M102. */
  replaceWornTools(isOn: boolean): void {
    this.replacesWornTools = isOn;
    this.isChangeDue = isOn && this.comingLives.length === 0 && this.life?.reached !== undefined;
  }

  /** M101 found no replacement, and has said so: the worn tool works on. */
  keepWornTool(): void {
    this.isChangeDue = false;
    this.reportedLimit = this.life?.reached;
  }

  define(tool: DefinedTool): void {
    this.defined = [tool, ...this.defined.filter((other) => !isSameTool(tool, other))];
  }

  /** The comments of the program that makes the call go before those of the main program. */
  lookUp(called: ToolIdentity, axis: AxisName, program: Program = this.job.main): ToolData {
    const listed = this.listed(called);
    const identity = { number: called.number ?? listed?.number, name: called.name ?? listed?.name };
    const defined = findTool(this.defined, identity);
    const { number, name, ...described } = findTool(this.job.setup.tools ?? [], identity) ?? {};
    for (const known of [identity, { number, name }]) this.job.host.noteTool?.(known);
    const definedRadiusMm = defined?.radiusMm ?? 0;
    const descriptions: Description[] = [
      { source: 'setup', geometry: described },
      { source: 'TOOL DEF', geometry: definedRadiusMm > 0 ? { radius: definedRadiusMm } : {} },
      {
        source: 'tool table',
        geometry: listed ? geometryInTable(listed, described) : {},
        leewayMm: Math.abs(listed?.radiusDeltaMm ?? 0),
      },
    ];
    const commented = commentedTool(program, identity) ?? commentedTool(this.job.main, identity);
    if (commented) descriptions.push(describeByComment(commented.geometry, descriptions));
    const merged = mergeDescriptions(descriptions);
    const tool: Tool = {
      number: identity.number ?? number,
      name: identity.name ?? name,
      axis,
      // The control's length is measured to the programmed point.
      lengthMm: (defined?.lengthMm ?? listed?.lengthMm ?? 0) + programmedHeightMm(merged.geometry),
      ...merged,
    };
    const listedRadiusMm =
      listed?.radiusMm === undefined ? undefined : listed.radiusMm + listed.radiusDeltaMm;
    const controlRadiusMm = defined?.radiusMm ?? listedRadiusMm;
    const radiusMm = controlRadiusMm ?? tool.geometry?.radius ?? 0;
    return {
      tool,
      radiusMm,
      listed,
      disagreement: disagreementOf(descriptions),
      commentDoubt: tool.geometry ? undefined : commented?.doubt,
      compensatesByComment: controlRadiusMm === undefined && tool.sources.radius === 'comment',
    };
  }
}
