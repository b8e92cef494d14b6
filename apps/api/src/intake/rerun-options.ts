import { type JobOptions, type LibraryChoice, type Rerun, asChoice } from '@proveout/contracts';

/** The first job's options, with its pinned versions unless the latest are asked for. */
export function rerunOptions(first: JobOptions, { options, latestVersions }: Rerun): JobOptions {
  const kept = { ...first };
  if (latestVersions || options?.machine !== undefined) kept.machineVersion = undefined;
  if (latestVersions) {
    kept.toolTable &&= unpinned(kept.toolTable);
    kept.fixtures &&= kept.fixtures.map(unpinned);
  }
  // Stock from another job was not given in the setup, so a new setup does not take it away.
  const { stock } = first.setup ?? {};
  const setup = options?.setup && stock?.leftBy?.job ? { setup: { stock, ...options.setup } } : {};
  return { ...kept, ...options, ...setup };
}

function unpinned(choice: string | LibraryChoice): LibraryChoice {
  const { version, ...rest } = asChoice(choice);
  return rest;
}
