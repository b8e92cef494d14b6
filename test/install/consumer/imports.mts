// Compiled strictly against the installed package, then run.
import {
  type Finding,
  Job,
  type MachineProfile,
  Refusal,
  type Report,
  reportSchema,
  type Setup,
  setupSchema,
  type Verdict,
  verify,
} from 'proveout';
import required from './requires.cjs';

function check(holds: boolean, claim: string): void {
  if (!holds) throw new Error(`It is not true that ${claim}.`);
}

const PLUNGE = `0 BEGIN PGM PLUNGE MM
1 BLK FORM 0.1 Z X+0 Y+0 Z-20
2 BLK FORM 0.2 X+40 Y+40 Z+0
3 TOOL DEF 1 L+0 R+5
4 TOOL CALL 1 Z S3000
5 L X+20 Y+20 Z+50 R0 FMAX M3
6 L Z-5 FMAX
7 L Z+50 FMAX M30
8 END PGM PLUNGE MM
`;

const setup: Setup = setupSchema.parse({});
const job = Job.fromMemory('PLUNGE.H', { 'PLUNGE.H': PLUNGE }, { setup });
const { report, artifacts } = await verify(job, { frames: false, resolutionMm: 1 });
const parsed: Report = reportSchema.parse(report);
const verdict: Verdict = parsed.verdict;
const errors: Finding[] = report.findings.filter(({ severity }) => severity === 'error');
check(verdict === 'fail' && errors[0]?.block === 6, 'a rapid plunge fails at its block');
check(
  artifacts.some(({ name, bytes }) => name === 'stock.stl' && bytes.length > 84),
  'the stock has triangles',
);

check((await required.proveBracket()) === 'pass', 'the bracket passes');
const refusal = await verify(Job.fromMemory('A.H', { 'A.H': '' })).catch((error: unknown) => error);
check(refusal instanceof Refusal, 'an empty program is refused');
check(required.Refusal === Refusal, 'require and import give one Refusal');

// Each of these would compile if a type had decayed to `any`.
// @ts-expect-error: no such verdict
export const wrongVerdict: Report['verdict'] = 'fine';
// @ts-expect-error: no such field
export const wrongSetup: Setup = { datun: {} };
// @ts-expect-error: a name is text
export const wrongProfile: Partial<MachineProfile> = { name: 5 };
// @ts-expect-error: only Job's own functions make one
export const wrongJob: Job = {};
