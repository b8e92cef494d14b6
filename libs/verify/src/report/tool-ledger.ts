import type { ReportedTool } from '@proveout/contracts';
import { shapeOf, type Tool } from '@proveout/moves';
import { BLANK_COLOUR, TOOL_COLOURS, type Rgb } from '@proveout/render';
import { round } from './wording';

export interface ToolAccount {
  readonly tool: Tool;
  readonly colour: Rgb;
  timeS: number;
  feedS: number;
  rapidS: number;
  removedMm3: number;
  /** Absent where the tool's size or the blank is unknown. */
  minStickOutMm?: number;
}

/** What each tool did. A tool that is called again keeps its account and its colour. */
export class ToolLedger {
  private readonly accounts = new Map<string, ToolAccount>();

  accountOf(tool: Tool): ToolAccount {
    const key = JSON.stringify([tool.number ?? tool.name, tool.geometry?.radius]);
    const colour = TOOL_COLOURS[this.accounts.size % TOOL_COLOURS.length];
    const account = this.accounts.get(key) ?? {
      tool,
      colour,
      timeS: 0,
      feedS: 0,
      rapidS: 0,
      removedMm3: 0,
    };
    this.accounts.set(key, account);
    return account;
  }

  /** The mark that the faces cut by this tool carry in the stock. */
  markOf(account: ToolAccount): number {
    return [...this.accounts.values()].indexOf(account) + 1;
  }

  toolOf(mark: number): Tool {
    return this.tools()[mark - 1];
  }

  tools(): Tool[] {
    return [...this.accounts.values()].map(({ tool }) => tool);
  }

  /** Indexed by mark. */
  colours(): Rgb[] {
    return [BLANK_COLOUR, ...[...this.accounts.values()].map(({ colour }) => colour)];
  }

  /** The tools' volumes are running estimates, so they are scaled to add up to the mesh's. */
  report(removedMm3: number): ReportedTool[] {
    const accounts = [...this.accounts.values()];
    const estimatedMm3 = accounts.reduce((sum, account) => sum + account.removedMm3, 0);
    const correction = estimatedMm3 > 0 ? removedMm3 / estimatedMm3 : 0;
    return accounts.map(({ tool, colour, timeS, feedS, rapidS, removedMm3, minStickOutMm }) => ({
      number: tool.number,
      name: tool.name,
      shape: tool.geometry && shapeOf(tool.geometry),
      radius: tool.geometry && round(tool.geometry.radius),
      sources: tool.sources,
      timeS: round(timeS, 3),
      feedS: round(feedS, 3),
      rapidS: round(rapidS, 3),
      removedMm3: round(removedMm3 * correction, 3),
      minStickOutMm: minStickOutMm && round(minStickOutMm, 2),
      colour: hexOf(colour),
    }));
  }
}

export const hexOf = (colour: Rgb): string =>
  `#${colour.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
