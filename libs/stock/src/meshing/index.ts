export { meshStock } from './mesh-stock';
export type { StockMesh } from './stock-mesh';
