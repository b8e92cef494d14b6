// TypeScript turns this import into a `require`.
import { Job, Refusal, type Verdict, verify } from 'proveout';

const EXAMPLES = 'node_modules/proveout/examples';

async function proveBracket(): Promise<Verdict> {
  const job = Job.fromFolder(`${EXAMPLES}/BRACKET.H`, { setup: `${EXAMPLES}/BRACKET.setup.json` });
  const { report } = await verify(job, { resolutionMm: 1 });
  return report.verdict;
}

export = { proveBracket, Refusal };
