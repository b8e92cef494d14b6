import type { CodeDefinition } from './code';

/** Findings that come from checking the moves against the stock and the machine. */
export const CHECK_CODES = {
  'rapid-into-stock': {
    outcome: 'fail',
    cause: 'The tool meets material at rapid traverse, or at a feed as fast as that.',
    cure: 'Approach at a feed, or retract before positioning.',
  },
  'spindle-off': {
    outcome: 'fail',
    cause: 'The tool meets material while the spindle stands still.',
    cure: 'Program a speed in TOOL CALL, and M3 or M4 before the cut.',
  },
  'shank-collision': {
    outcome: 'fail',
    cause: 'The part of the tool above its flutes meets material.',
    cure: 'Cut in shallower passes, or take a tool with longer flutes or a relieved shank.',
  },
  'holder-collision': {
    outcome: 'fail',
    cause: 'The holder meets material.',
    cure: 'Give the tool more stick-out, or take a slimmer holder.',
  },
  'spindle-limit': {
    outcome: 'warn',
    cause: "The programmed speed is above the spindle's top speed.",
    cure: 'Lower the speed and the feed together.',
  },
  'spindle-power': {
    outcome: 'warn',
    cause: 'By its removal rate and the material, a cut takes more power than the spindle gives.',
    cure: 'Lower the feed, or take a narrower or shallower cut.',
  },
  'blank-untouched': {
    outcome: 'warn',
    cause: "No cut comes near the blank, which may be a post-processor's placeholder.",
    cure: 'Correct BLK FORM, or give the stock in the setup.',
  },
  'stock-uncertain': {
    outcome: 'warn',
    cause: 'The stock was left by an operation that failed, or was not simulated in full.',
    cure: 'Correct the earlier operation, and start from its new stock.',
  },
  'stock-unknown': {
    outcome: 'incomplete',
    cause: 'Nothing gives the blank, so no cut and no collision can be checked.',
    cure: 'Add BLK FORM to the program, or stock to the setup.',
  },
} as const satisfies Record<string, CodeDefinition>;
