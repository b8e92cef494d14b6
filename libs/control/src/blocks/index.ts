import type { Block } from '@proveout/klartext';
import { ARC_BLOCKS } from './arcs';
import { BLANK_BLOCKS } from './blank';
import { CONTOUR_BLOCKS } from './contours';
import { CYCLE_BLOCKS } from './cycles';
import { FLOW_BLOCKS } from './flow';
import { FREE_CONTOUR_BLOCKS } from './free-contours';
import { FUNCTION_BLOCKS } from './functions';
import type { BlockHandler, BlockHandlers } from './handler';
import { LINE_BLOCKS } from './lines';
import { PARAMETER_BLOCKS } from './parameters';
import { PROBING_BLOCKS } from './probing';
import { SELECTION_BLOCKS } from './selections';
import { TOOL_BLOCKS } from './tools';
import { UNREAD_BLOCKS } from './unread';

/** The type holds the table complete: a new kind of block does not compile without a handler. */
export const BLOCK_HANDLERS: BlockHandlers = {
  ...ARC_BLOCKS,
  ...BLANK_BLOCKS,
  ...CONTOUR_BLOCKS,
  ...CYCLE_BLOCKS,
  ...FLOW_BLOCKS,
  ...FREE_CONTOUR_BLOCKS,
  ...FUNCTION_BLOCKS,
  ...LINE_BLOCKS,
  ...PARAMETER_BLOCKS,
  ...PROBING_BLOCKS,
  ...SELECTION_BLOCKS,
  ...TOOL_BLOCKS,
  ...UNREAD_BLOCKS,
};

/** Asked for every block, and a map answers sooner than an object whose key keeps changing. */
const BY_KIND = new Map<string, unknown>(Object.entries(BLOCK_HANDLERS));

export const handlerOf = (block: Block): BlockHandler<Block> =>
  BY_KIND.get(block.kind) as BlockHandler<Block>;
