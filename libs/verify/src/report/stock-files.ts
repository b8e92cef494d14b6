import { stlPieces, writeStl } from '@proveout/geometry';
import type { StockMesh } from '@proveout/stock';
import type { Artifact, VerifyRequest } from '../request';
import type { ToolLedger } from './tool-ledger';

/** The cut stock as the request wants it. */
export async function stockFiles(
  request: VerifyRequest,
  mesh: StockMesh,
  ledger: ToolLedger,
): Promise<Artifact[]> {
  let stlBytes: Uint8Array | undefined;
  const stl: Artifact = {
    name: 'stock.stl',
    get bytes() {
      return (stlBytes ??= writeStl(mesh));
    },
    pieces: () => stlPieces(mesh),
  };
  // glTF has no empty mesh, which is what a program leaves that cuts all away.
  if (!request.glb || mesh.marks.length === 0) return [stl];
  const { writeStockGlb } = await import('../glb');
  const names = ['blank', ...ledger.tools().map(({ number, name }) => `tool ${number ?? name}`)];
  const paints = ledger.colours().map((colour, mark) => ({ name: names[mark], colour }));
  return [stl, { name: 'stock.glb', bytes: await writeStockGlb(mesh, paints) }];
}
