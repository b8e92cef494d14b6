// Proves the jobs in a JSON file with the built engine, and prints a line of JSON for each.
import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

const { verify } = createRequire(import.meta.url)('../../dist/libs/verify/src');

/** A report holds no such number by right, and JSON would hide it as null. */
function showNonFinite(_key, value) {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

async function outcomeOf({ texts, request }) {
  const files = { names: () => Object.keys(texts), read: (name) => Buffer.from(texts[name]) };
  try {
    const defaults = { main: 'JOB.H', files, resolutionMm: 2, frames: false };
    return { report: (await verify({ ...defaults, ...request })).report };
  } catch (error) {
    return error.name === 'Refusal' ? { refusal: error.message } : { crash: error.stack };
  }
}

for (const job of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  const outcome = await outcomeOf(job);
  const peakMb = process.resourceUsage().maxRSS / 1024;
  writeSync(3, `${JSON.stringify({ ...outcome, peakMb }, showNonFinite)}\n`);
}
