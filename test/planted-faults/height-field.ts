// An oracle that shares nothing with the engine: straight moves of flat end mills in a height field.

export interface EndMill {
  number: number;
  radius: number;
  fluteLength: number;
}

export const BLANK_MM = { x: 30, y: 40, depth: 20 };

const CELL_MM = 0.5;
const STEP_MM = 0.25;
const TOLERANCE_MM = 0.05;

/** The kinds of harm that the blocks do, named as the findings that should report them. */
export function harmOf(blocks: string[], tools: EndMill[], designHeightMm: (y: number) => number) {
  const columns = [];
  for (let x = CELL_MM / 2; x < BLANK_MM.x; x += CELL_MM) {
    for (let y = CELL_MM / 2; y < BLANK_MM.y; y += CELL_MM) columns.push({ x, y, top: 0 });
  }
  const harm = new Set<string>();
  let [tool, isTurning, at] = [tools[0], false, [BLANK_MM.x / 2, BLANK_MM.y / 2, 100]];

  function cutAt([x, y, z]: number[], isRapid: boolean) {
    if (z >= 0) return;
    for (const column of columns) {
      if (column.top <= z || (column.x - x) ** 2 + (column.y - y) ** 2 > tool.radius ** 2) continue;
      if (isRapid) harm.add('rapid-into-stock');
      else if (!isTurning) harm.add('spindle-off');
      if (column.top > z + tool.fluteLength) harm.add('shank-collision');
      column.top = z;
    }
  }

  for (const block of blocks) {
    const called = /^TOOL CALL (\d+)/.exec(block);
    if (called) tool = tools.find(({ number }) => number === Number(called[1]))!;
    if (/\bM3\b/.test(block)) isTurning = true;
    const to = [...'XYZ'].map((axis, index) => {
      const [, incremental, value] = new RegExp(` (I?)${axis}([+-][\\d.]+)`).exec(block) ?? [];
      return value ? Number(value) + (incremental ? at[index] : 0) : at[index];
    });
    const steps = Math.ceil(Math.hypot(...to.map((end, axis) => end - at[axis])) / STEP_MM);
    for (let step = 1; step <= steps; step++) {
      const point = at.map((start, axis) => start + ((to[axis] - start) * step) / steps);
      cutAt(point, block.includes('FMAX'));
    }
    at = to;
    if (/\bM5\b/.test(block)) isTurning = false;
  }

  for (const { y, top } of columns) {
    if (top < designHeightMm(y) - TOLERANCE_MM) harm.add('gouge');
    if (top > designHeightMm(y) + TOLERANCE_MM) harm.add('excess');
  }
  return [...harm];
}
