import type { SetupTool } from './setup-tool';

/** A job's own tools over a library's, field by field. The job's come first, and so are found first. */
export function mergeTools(own: readonly SetupTool[], listed: readonly SetupTool[]): SetupTool[] {
  const covered = new Set<SetupTool>();
  const merged = own.map((tool) => {
    const match = listed.find((each) => isSameTool(tool, each));
    if (!match) return tool;
    covered.add(match);
    return { ...(hasOtherShape(tool, match) ? withoutShape(match) : match), ...tool };
  });
  return [...merged, ...listed.filter((tool) => !covered.has(tool))];
}

/** Replacement tools share a name, so numbers decide where both have one. */
export function isSameTool(a: SetupTool, b: SetupTool): boolean {
  if (a.number !== undefined && b.number !== undefined) return a.number === b.number;
  return a.name !== undefined && a.name.toUpperCase() === b.name?.toUpperCase();
}

function hasOtherShape(own: SetupTool, listed: SetupTool): boolean {
  return own.profile !== undefined || (own.shape !== undefined && own.shape !== listed.shape);
}

/** The corner of a bull nose says nothing about the drill that took its place. */
function withoutShape(tool: SetupTool): SetupTool {
  const { shape, cornerRadius, tipAngle, tipRadius, profile, pitch, programmedPoint, ...rest } =
    tool;
  return rest;
}
