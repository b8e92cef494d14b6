import { DateTime } from 'luxon';
import {
  type BatchOutcome,
  type Finding,
  type ProgramOutcome,
  type Report,
  type Standing,
  describeStaleCause,
  standingOf,
} from '@proveout/contracts';
import { type JobRow, type Transaction, WITH_VERSIONS, staleCausesOf } from '@proveout/platform';

const REASONS_SHOWN = 3;

/** Which of a batch's programs may go to the machine, and why the others may not. */
export async function readBatchOutcome(
  tx: Transaction,
  { id: tenantId, timeZone }: { id: string; timeZone: string },
  id: string,
): Promise<BatchOutcome | undefined> {
  const batch = await tx.batch.findFirst({
    where: { tenantId, id },
    include: {
      jobs: { orderBy: { main: 'asc' }, omit: { options: true }, include: WITH_VERSIONS },
    },
  });
  if (!batch?.finishedAt) return undefined;

  const programs: ProgramOutcome[] = [];
  const staleIds = new Set<string>();
  for (const job of batch.jobs) {
    const { id: jobId, main, status, verdict, signedOffBy, machiningTimeS } = job;
    const stale = staleCausesOf(job).map((cause) => `Stale: ${describeStaleCause(cause)}`);
    if (stale.length > 0) staleIds.add(jobId);
    const reasons = [...stale, ...(await reasonsOf(tx, job))];
    programs.push({ jobId, main, status, verdict, signedOffBy, machiningTimeS, reasons });
  }
  const standing = (...wanted: Standing[]): ProgramOutcome[] =>
    programs.filter(({ jobId, verdict, signedOffBy }) =>
      wanted.includes(standingOf(verdict, signedOffBy !== null, staleIds.has(jobId))),
    );
  const cleared = standing('cleared');
  const local = (time: Date): string =>
    DateTime.fromJSDate(time, { zone: timeZone }).toISO() ?? time.toISOString();
  return {
    id,
    name: batch.name,
    externalId: batch.externalId,
    labels: batch.labels as BatchOutcome['labels'],
    timeZone,
    createdAt: local(batch.createdAt),
    finishedAt: local(batch.finishedAt),
    clearedMachiningTimeS: cleared.reduce((sumS, job) => sumS + (job.machiningTimeS ?? 0), 0),
    cleared,
    review: standing('review'),
    blocked: standing('blocked', 'stale'),
    skipped: batch.skipped as BatchOutcome['skipped'],
  };
}

async function reasonsOf(tx: Transaction, job: Omit<JobRow, 'options'>): Promise<string[]> {
  if (job.status === 'cancelled') return ['It was cancelled before it was verified.'];
  if (job.status !== 'done') return [job.failureReason ?? 'It was not verified.'];
  if (job.verdict === 'pass') return [];
  const report = await tx.report.findFirst({ where: { tenantId: job.tenantId, jobId: job.id } });
  return report ? gravest((JSON.parse(report.json) as Report).findings) : [];
}

function gravest(findings: readonly Finding[]): string[] {
  const ranked = ['error', 'warning'].flatMap((wanted) =>
    findings.filter(({ severity }) => severity === wanted),
  );
  const reasons = ranked
    .slice(0, REASONS_SHOWN)
    .map(({ file, block, message }) => `${file}, block ${block}: ${message}`);
  const more = ranked.length - reasons.length;
  return more > 0 ? [...reasons, `And ${more} more in the report.`] : reasons;
}
