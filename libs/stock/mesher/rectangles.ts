import { Crossings, NONE } from './crossings';
import { FLAT } from './flat-cells';
import { addTriangle, existingVertexAt, NO_VERTEX, vertexAt } from './mesh';
import { allocate, Span } from './span';

/** Flat cells in one plane. `ray` and `crossing` are those of the lowest corner. */
class Rectangle {
  constructor(
    public ray: i32,
    public crossing: i32,
    public columns: i32,
    public rows: i32,
  ) {}
}

/** The vertices along two sides of a rectangle, from its lowest corner to the far one. Reused. */
class Way {
  count: i32 = 0;

  constructor(public vertices: Span<i32>) {}

  extend(crossings: Crossings, edge: i32, from: i32, step: i32, steps: i32): void {
    for (let taken = 1; taken <= steps; taken++) {
      const vertex = existingVertexAt(crossings, crossings.find(from + taken * step, edge));
      if (vertex !== NO_VERTEX) this.vertices[this.count++] = vertex;
    }
  }
}

/** Covers one family's flat cells with rectangles. Every other cell must have been meshed. */
export function meshRectangles(crossings: Crossings): void {
  const raysPerRow = crossings.raysPerRow;
  const rectangles: Rectangle[] = [];
  for (let ray = 0; ray < crossings.rayCount; ray += raysPerRow) {
    growFromRow(crossings, ray, rectangles);
  }
  // All corners come first, since one rectangle's corner may lie on another's side.
  for (let index = 0; index < rectangles.length; index++) addCorners(crossings, rectangles[index]);
  const longestWay = raysPerRow + crossings.rayCount / raysPerRow;
  const rowFirst = new Way(allocate<i32>(longestWay));
  const columnFirst = new Way(allocate<i32>(longestWay));
  for (let index = 0; index < rectangles.length; index++) {
    triangulate(crossings, rectangles[index], rowFirst, columnFirst);
  }
}

function growFromRow(crossings: Crossings, firstRay: i32, rectangles: Rectangle[]): void {
  const first = crossings.first;
  let ray = firstRay;
  for (let crossing = first[ray]; crossing < first[firstRay + crossings.raysPerRow]; crossing++) {
    if (!(crossings.states[crossing] & FLAT)) continue;
    while (first[ray + 1] <= crossing) ray++;
    rectangles.push(grow(crossings, ray, crossing));
  }
}

/** Takes as many flat cells as it can along the row, and then as many such rows. */
function grow(crossings: Crossings, ray: i32, crossing: i32): Rectangle {
  const edge = crossings.edges[crossing];
  const mark = crossings.markOf(crossing);
  const columns = takeRow(crossings, edge, mark, ray, crossings.raysPerRow);
  let rows = 0;
  let taken = columns;
  while (taken === columns) {
    rows++;
    taken = takeRow(crossings, edge, mark, ray + rows * crossings.raysPerRow, columns);
  }
  for (let back = 0; back < taken; back++) {
    const given = crossings.find(ray + rows * crossings.raysPerRow + back, edge);
    crossings.states[given] |= FLAT;
  }
  return new Rectangle(ray, crossing, columns, rows);
}

function takeRow(crossings: Crossings, edge: i32, mark: u32, start: i32, most: i32): i32 {
  const states = crossings.states;
  for (let taken = 0; taken < most; taken++) {
    const other = crossings.find(start + taken, edge);
    if (other === NONE || !(states[other] & FLAT) || crossings.markOf(other) !== mark) return taken;
    states[other] &= ~FLAT;
  }
  return most;
}

function addCorners(crossings: Crossings, rectangle: Rectangle): void {
  const edge = crossings.edges[rectangle.crossing];
  for (let corner = 0; corner < 4; corner++) {
    const ray =
      rectangle.ray +
      (corner & 1) * rectangle.columns +
      (corner >> 1) * rectangle.rows * crossings.raysPerRow;
    vertexAt(crossings, ray, crossings.find(ray, edge));
  }
}

/** Zips together the two ways round a rectangle, through every vertex that a neighbour put there. */
function triangulate(
  crossings: Crossings,
  rectangle: Rectangle,
  rowFirst: Way,
  columnFirst: Way,
): void {
  const ray = rectangle.ray;
  const crossing = rectangle.crossing;
  const raysPerRow = crossings.raysPerRow;
  const edge = crossings.edges[crossing];
  const mark = crossings.markOf(crossing);
  rowFirst.count = columnFirst.count = 0;
  rowFirst.extend(crossings, edge, ray, 1, rectangle.columns);
  rowFirst.extend(crossings, edge, ray + rectangle.columns, raysPerRow, rectangle.rows);
  columnFirst.extend(crossings, edge, ray, raysPerRow, rectangle.rows);
  columnFirst.extend(crossings, edge, ray + rectangle.rows * raysPerRow, 1, rectangle.columns);
  const rightWay = crossing & 1 ? rowFirst : columnFirst;
  const leftWay = crossing & 1 ? columnFirst : rowFirst;
  const right = rightWay.vertices;
  const left = leftWay.vertices;

  // Both ways end at the far corner, which only the last triangle may use.
  const lastRight = rightWay.count - 2;
  const lastLeft = leftWay.count - 2;
  addTriangle(existingVertexAt(crossings, crossing), right[0], left[0], mark);
  for (let r = 0, l = 0; r < lastRight || l < lastLeft;) {
    if (l === lastLeft || (r < lastRight && (r as i64) * lastLeft <= (l as i64) * lastRight)) {
      addTriangle(right[r], right[++r], left[l], mark);
    } else {
      addTriangle(left[l], right[r], left[++l], mark);
    }
  }
  addTriangle(right[lastRight], right[lastRight + 1], left[lastLeft], mark);
}
