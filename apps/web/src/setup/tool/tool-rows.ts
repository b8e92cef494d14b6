import { type SetupTool, isSameTool } from '@proveout/contracts';
import { toolOver } from './shapes';

/** A tool as something other than the form describes it. */
export interface KnownTool {
  tool: SetupTool;
  /** Such as "TOOL DEF" and "library". */
  sources: readonly string[];
}

export interface ToolRow {
  known?: KnownTool;
  own?: SetupTool;
  /** The one over the other. */
  tool: SetupTool;
}

/** A row for each known tool, and then for each that only the form has. */
export function toolRows(known: readonly KnownTool[], own: readonly SetupTool[]): ToolRow[] {
  const listed = known.map((each) => {
    const match = own.find((tool) => isSameTool(tool, each.tool));
    return { known: each, own: match, tool: toolOver(match ?? {}, each.tool) };
  });
  const matched = new Set(listed.map((row) => row.own));
  return [
    ...listed,
    ...own.filter((tool) => !matched.has(tool)).map((tool) => ({ own: tool, tool })),
  ];
}

/** What a row's form starts from. A number is enough to name a tool, and outlasts a renaming. */
export function editableOf({
  own,
  tool: { number, name },
}: Pick<ToolRow, 'own' | 'tool'>): SetupTool {
  return own ?? (number === undefined ? { name } : { number });
}

export function withTool(
  tools: readonly SetupTool[],
  old: SetupTool | undefined,
  tool: SetupTool,
): SetupTool[] {
  // The list may have been read again since `old` was taken from it.
  const own = old ? tools.indexOf(old) : -1;
  const index = own < 0 ? tools.findIndex((each) => isSameTool(each, old ?? tool)) : own;
  return index < 0 ? [...tools, tool] : tools.with(index, tool);
}
