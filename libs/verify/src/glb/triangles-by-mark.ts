import type { StockMesh } from '@proveout/stock';

/** Each mark that a triangle has, in ascending order, with those triangles. */
export function trianglesByMark({ triangles, marks }: StockMesh): [number, Uint32Array][] {
  const corners = new Uint32Array(marks.reduce((most, mark) => Math.max(most, mark), 0) + 1);
  for (const mark of marks) corners[mark] += 3;
  const lists = Array.from(corners, (count) => new Uint32Array(count));
  corners.fill(0);
  for (let corner = 0; corner < triangles.length; corner++) {
    const mark = marks[Math.floor(corner / 3)];
    lists[mark][corners[mark]++] = triangles[corner];
  }
  return [...lists.entries()].filter(([, list]) => list.length > 0);
}
