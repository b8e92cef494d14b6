import { type Job, type Placement, stockFileOf } from '@proveout/contracts';
import type { Stock } from './solids';

/** How most second sides are set up. */
export const TURNED_OVER: Placement = { flip: 'x', datum: { x: 'left', y: 'front', z: 'top' } };

/** Until a job is chosen. */
export const NO_JOBS_STOCK: Stock = {
  stl: '',
  placement: TURNED_OVER,
  leftBy: { job: '', program: '', verdict: 'pass' },
};

export const leavesStock = ({ main, artifacts }: Job): boolean =>
  !/\.P$/i.test(main) && artifacts.some(({ name }) => name === 'stock.stl');

export const stockLeftBy = ({ id, main, verdict }: Job, placement?: Placement): Stock => ({
  stl: stockFileOf(id),
  placement,
  leftBy: { job: id, program: main, verdict: verdict ?? 'incomplete' },
});
