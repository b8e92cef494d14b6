import { LIMITS } from '@proveout/contracts';
import { pointOnCurve, type Curve } from '@proveout/geometry';
import type { Block } from '@proveout/klartext';
import { ControlError, shown, UnknownState, unsupported } from '../fault';
import type { Run } from '../run';
import { extentOf, isCalculation, isFkBlock, type Extent, type FkBlock } from './extent';
import type { Planned } from './memory';
import { ChainReader } from './read-chain';
import { unsolved } from './read-element';
import { firstDifference, MAX_SOLUTIONS, solveChain, type Failure } from './solve-chain';

/** Blocks that a control may run in the middle of a chain, and that may change its later words. */
const MAY_INTERRUPT: readonly Block['kind'][] = ['assign', 'system-read', 'unmodelled'];

const FAULTS: Record<Failure['reason'], (block: FkBlock, count: number) => ControlError> = {
  contradictory: (block) =>
    unsolved(block, 'contradicts itself or the blocks before it. Check its dimensions and DR.'),
  open: (block) =>
    unsolved(block, 'is not fixed by its data, nor by the FK blocks after it. Add a dimension.'),
  countless: (block) =>
    unsolved(block, `leaves over ${MAX_SOLUTIONS} solutions. Choose earlier with FSELECT.`),
  'no-such-solution': (block, count) =>
    unsolved(block, `has ${count} solutions, and the FSELECT after it names none of them.`),
  entangled: () => unsupported('so many FK elements that are fixed only together'),
};

/** Solves the chain that starts with the running block, and says what each of its FK blocks does. */
export function planChain(first: FkBlock, run: Run): [FkBlock, Planned][] {
  const extent = extentOf(first, run.cursor.ahead(), run.path.modes.plane);
  const plan = (): [FkBlock, Planned][] => planExtent(extent, run);
  return extent.blocks.some(isCalculation) ? run.withScratchParameters(plan) : plan();
}

function planExtent({ blocks, endedBy }: Extent, run: Run): [FkBlock, Planned][] {
  const { path } = run;
  const fkBlocks = blocks.filter(isFkBlock);
  const abandoned = (culprit: Block, error: Planned): [FkBlock, Planned][] =>
    fkBlocks.map((block) => [block, block === culprit ? error : new UnknownState()]);
  if (path.certaintyIn(path.modes.plane) === 'lost')
    return abandoned(blocks[0], new UnknownState());

  if (fkBlocks.length > LIMITS.freeElements) {
    const message = `More than ${LIMITS.freeElements} FK blocks follow one another. Split the contour with an L block.`;
    return abandoned(fkBlocks[0], new ControlError('limit-exceeded', message));
  }

  const chain = new ChainReader(run);
  for (const block of blocks) {
    try {
      chain.take(block);
    } catch (error) {
      if (error instanceof ControlError || error instanceof UnknownState) {
        return abandoned(block, error);
      }
      throw error;
    }
  }

  const contours = solveChain(chain);
  if (!Array.isArray(contours)) {
    const { reason, index, count } = contours;
    const culprit = fkBlocks[index];
    if (reason === 'open' && endedBy?.kind === 'invalid') {
      return abandoned(culprit, new UnknownState());
    }
    if (reason === 'open' && endedBy && MAY_INTERRUPT.includes(endedBy.kind)) {
      return abandoned(
        culprit,
        unsupported(`block ${endedBy.number} in the middle of an open FK contour`),
      );
    }
    return abandoned(culprit, FAULTS[reason](culprit, count));
  }
  const [contour, ...others] = contours;
  if (others.length > 0) {
    const index = Math.min(...others.map((other) => firstDifference(contour, other)));
    const curves = contours.map((each) => each[index]);
    return abandoned(fkBlocks[index], ambiguity(fkBlocks[index], curves));
  }
  if (chain.elements.some(({ selected }) => selected !== undefined)) {
    run.assume('FSELECT counts solutions in an order that is inferred from known programs.');
  }
  if (chain.elements.some(({ endAngleRad }) => endAngleRad !== undefined)) {
    run.assume('CCA in an FK block is the angle from the main axis to the end of the arc.');
  }
  return fkBlocks.map((block, index) => [block, contour[index]]);
}

function ambiguity(block: FkBlock, curves: readonly Curve[]): ControlError {
  const places = curves.map((curve) => `(${pointOnCurve(curve, 0.5).map(shown).join(', ')})`);
  const [first, second] = new Set(places);
  const example = second ? ` Its middle may lie at ${first} or at ${second} mm.` : '';
  const cure = 'Choose with FSELECT, or add a dimension.';
  return unsolved(block, `leaves the contour ${curves.length} solutions.${example} ${cure}`);
}
