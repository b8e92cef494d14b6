import type { CodeDefinition } from './code';

/** Findings that come from comparing the finished stock with the design model. */
export const DESIGN_CODES = {
  gouge: {
    outcome: 'fail',
    cause: 'Material of the design model is missing, by more than the tolerance.',
    cure: "Check the block's depth, its radius compensation and the tool's size.",
  },
  excess: {
    outcome: 'warn',
    cause: 'Material is left on the design model, by more than the tolerance.',
    cure: 'Add a finishing pass or a smaller tool, unless a later operation removes it.',
  },
} as const satisfies Record<string, CodeDefinition>;
