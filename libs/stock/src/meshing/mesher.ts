import { bytesOfBase64 } from '../base64';
import { MESHER_BASE64 } from '../generated/mesher-binary';
import type { Grid, RayFamily } from '../rays';
import { StockLimitError } from '../cutting/stock-limit-error';
import type { StockMesh } from './stock-mesh';

type Variable = { readonly value: number };

/** What libs/stock/mesher exports. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly vertexCount: Variable;
  readonly triangleCount: Variable;
  readonly positions: Variable;
  readonly triangles: Variable;
  readonly marks: Variable;
  setGrid(...originSpacingAndCounts: number[]): void;
  addFamily(axis: number, endCount: number): number;
  mesh(): void;
}

let compiled: WebAssembly.Module | undefined;

/** Makes one mesh, in a memory of its own. Every method may throw a `StockLimitError`. */
export class Mesher {
  private readonly wasm: Exports;

  constructor(private readonly grid: Grid) {
    const outOfMemory = (): never => {
      throw new StockLimitError(grid.spacingMm);
    };
    compiled ??= new WebAssembly.Module(bytesOfBase64(MESHER_BASE64));
    const { exports } = new WebAssembly.Instance(compiled, { host: { outOfMemory } });
    this.wasm = exports as unknown as Exports;
    this.wasm.setGrid(...grid.origin, grid.spacingMm, ...grid.counts);
  }

  /** Arrays for the caller to fill before its next call. */
  roomForFamily(axis: number, endCount: number): RayFamily {
    const { counts } = this.grid;
    const rayCount = counts[(axis + 1) % 3] * counts[(axis + 2) % 3];
    const address = this.wasm.addFamily(axis, endCount) >>> 0;
    const { buffer } = this.wasm.memory;
    const [firstEnd, positionsMm, normals, marks] = new Uint32Array(buffer, address, 4);
    return {
      firstEnd: new Uint32Array(buffer, firstEnd, rayCount + 1),
      positionsMm: new Float32Array(buffer, positionsMm, endCount),
      normals: new Int16Array(buffer, normals, 4 * endCount),
      marks: new Uint32Array(buffer, marks, endCount),
    };
  }

  /** Once all three families are filled. */
  finish(): StockMesh {
    const { wasm } = this;
    wasm.mesh();
    const { buffer } = wasm.memory;
    const [vertices, triangles] = [wasm.vertexCount.value, wasm.triangleCount.value];
    return {
      positions: new Float32Array(buffer, wasm.positions.value >>> 0, 3 * vertices).slice(),
      triangles: new Uint32Array(buffer, wasm.triangles.value >>> 0, 3 * triangles).slice(),
      marks: new Uint32Array(buffer, wasm.marks.value >>> 0, triangles).slice(),
    };
  }
}
