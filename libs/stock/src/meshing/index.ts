export type { StockMesh } from './stock-mesh';
