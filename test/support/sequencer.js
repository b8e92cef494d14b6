const { default: Sequencer } = require('@jest/test-sequencer');

/** Their files are short, so in a fresh clone Jest would start them last and wait for them alone. */
const LONGEST_FIRST = ['dashboard', 'production', 'embedded', 'serve', 'stored-data'];

module.exports = class extends Sequencer {
  async sort(tests) {
    const rankOf = ({ path }) =>
      [...LONGEST_FIRST, ''].findIndex((name) => path.endsWith(`${name}.spec.ts`));
    return (await super.sort(tests)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
};
