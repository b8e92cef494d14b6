import { ANY_TOOL, EVERY_RUN, type SetupTool, toolKeys } from '@proveout/contracts';
import type { Table } from '@proveout/klartext';

/** All that a version of a tool table gives the engine. */
export interface ToolStock {
  tools: readonly SetupTool[];
  table?: Table;
}

/** The keys under which a run could learn something else from the two. */
export function changedTools(before: ToolStock, after: ToolStock): string[] {
  const [old, fresh] = [before, after].map(answersOf);
  const keys = [...new Set([...old.keys(), ...fresh.keys()])];
  const changed = keys.filter((key) => old.get(key) !== fresh.get(key));
  return changed.length > 0 ? [...changed, ANY_TOOL] : [];
}

/** For each key, every entry that answers to it, in order: of several the first may win. */
function answersOf({ tools, table }: ToolStock): Map<string, string> {
  const answers = new Map<string, string>();
  const file = (keys: string[], entry: unknown): void => {
    const text = JSON.stringify(entry);
    for (const key of new Set(keys)) answers.set(key, (answers.get(key) ?? '') + text);
  };
  for (const tool of tools) file(toolKeys(tool), tool);
  if (!table) return answers;

  const { unit, columns, closed, rows } = table;
  file([EVERY_RUN], { unit, columns, closed });
  const nameOfNumber = new Map(rows.map(({ cells }) => [Number(cells[columns[0]]), cells.NAME]));
  for (const { cells, flaws } of rows) {
    const number = Number(cells[columns[0]]);
    const isNumbered = Number.isFinite(number);
    const keys = [
      ...toolKeys({ number: isNumbered ? number : undefined, name: cells.NAME }),
      // A call by name and index reaches 5.2 through the name of 5.
      ...toolKeys({ name: isNumbered ? nameOfNumber.get(Math.trunc(number)) : undefined }),
    ];
    // A number that cannot be read may be any tool's.
    const isDoubtful = flaws?.[columns[0]] ?? (!isNumbered && cells[columns[0]]);
    file(isDoubtful || keys.length === 0 ? [EVERY_RUN] : keys, { cells, flaws });
  }
  return answers;
}
