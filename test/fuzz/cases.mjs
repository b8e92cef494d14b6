import { dice, MUTATIONS, SPOILERS } from './mutations.mjs';
import { OWN_SEEDS, seedsIn, SETUP_TOOLS_CSV } from './seeds.mjs';

const isProgram = (name) => /\.[hi]$/i.test(name);

/** A case follows from the seed and its index alone. The first are the project's seeds, unspoilt. */
export function casesOf({ seed, from }) {
  const seeds = Object.entries(from ? seedsIn(from) : OWN_SEEDS);
  if (seeds.length === 0) throw new Error(`There is no short .H or .I file under ${from}.`);
  return (index) => {
    if (!from && index < seeds.length) {
      return { name: seeds[index][0], files: seeds[index][1], must: 'pass' };
    }
    const roll = dice(seed, index);
    const [name, sound] = roll.pick(seeds);
    const files = { ...sound };
    if (!from && roll.below(5) === 0) {
      const victim = roll.pick(Object.keys(files).filter(isProgram));
      files[victim] = roll.pick([SPOILERS[0], ...SPOILERS])(files[victim], roll);
      return { name, files, must: 'not pass' };
    }
    if (files['tools.csv']) files['setup-tools.csv'] = SETUP_TOOLS_CSV;
    const victim = roll.pick(Object.keys(files));
    for (let left = roll.pick([1, 1, 2, 3]); left > 0; left--) {
      files[victim] = roll.pick(MUTATIONS)(files[victim], roll);
    }
    // The interpreter alone is far quicker, so it gets most of the lone programs.
    return { name, files, skipsStock: Object.keys(files).length === 1 && roll.below(3) > 0 };
  };
}
