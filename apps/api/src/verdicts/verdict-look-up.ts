import { Injectable } from '@nestjs/common';
import {
  type FileDifference,
  type Report,
  type Verdict,
  type VerdictAnswer,
  type VerdictQuestion,
  describeStaleCause,
  standingOf,
} from '@proveout/contracts';
import { resolveMachine } from '@proveout/machine';
import {
  Database,
  type JobRow,
  type Prisma,
  type Transaction,
  WITH_VERSIONS,
  staleCausesOf,
} from '@proveout/platform';
import { isId, notFound } from '../http/parameters';
import { signOffOf } from '../jobs/job-reply';
import { compareFiles } from './compare-files';

/** Bounds the work of one question. Missing an older job errs on the safe side. */
const MOST_JOBS = 200;

const WORDING: Record<FileDifference['kind'], string> = {
  changed: 'differs from the file that was simulated',
  'not-given': 'was part of the simulation, but its SHA-256 was not given',
  'not-simulated': 'was not part of the simulation',
};

interface AskedMachine {
  readonly jobs: Prisma.JobWhereInput;
  readonly latestVersion: number | null;
  readonly builtInName?: string;
}

interface Miss {
  readonly nearestJobId: string;
  readonly differences: FileDifference[];
}

/** Answers from what a report says was read, never from what was merely uploaded. */
@Injectable()
export class VerdictLookUp {
  constructor(private readonly database: Database) {}

  answer(tenantId: string, question: VerdictQuestion): Promise<VerdictAnswer> {
    const mainSha256 = question.sha256.toLowerCase();
    return this.database.withTenant(tenantId, async (tx) => {
      const machine = await findMachine(tx, tenantId, question.machine);
      const jobs = await tx.job.findMany({
        where: { tenantId, mainSha256, status: 'done', ...machine.jobs },
        orderBy: { id: 'desc' },
        take: MOST_JOBS,
      });
      let nearest: Miss | undefined;
      for (const job of jobs) {
        const row = await tx.report.findFirst({ where: { tenantId, jobId: job.id } });
        const report = row && (JSON.parse(row.json) as Report);
        if (report?.inputs[0].sha256 !== mainSha256) continue;
        if (machine.builtInName && report.machine.name !== machine.builtInName) continue;
        const differences = compareFiles(report, question.files ?? []);
        if (differences.length === 0) {
          return dated(tx, job, report, machine);
        }
        if (differences.length < (nearest?.differences.length ?? Infinity)) {
          nearest = { nearestJobId: job.id, differences };
        }
      }
      return notVerified(nearest);
    });
  }
}

async function findMachine(tx: Transaction, tenantId: string, id: string): Promise<AskedMachine> {
  if (!isId(id)) {
    // A job that names no machine runs on a built-in one, and only its report says which.
    return { jobs: { machineId: null }, latestVersion: null, builtInName: resolveMachine(id).name };
  }
  const machine = await tx.machine.findFirst({ where: { tenantId, id } });
  if (!machine) throw notFound('machine', id);
  return { jobs: { machineId: id }, latestVersion: machine.latestVersion };
}

/** A stale answer has another verdict and no sign-off, so no client's rule can take it for cleared. */
async function dated(
  tx: Transaction,
  job: JobRow,
  report: Report,
  machine: AskedMachine,
): Promise<VerdictAnswer> {
  const where = { tenantId: job.tenantId, id: job.id };
  const versioned = await tx.job.findFirstOrThrow({ where, include: WITH_VERSIONS });
  const areLatest = versioned.pins.every(
    ({ version, pinned }) => version === pinned.item.latestVersion,
  );
  const answer = verified(job, report, machine, areLatest);
  const stale = staleCausesOf(versioned);
  if (stale.length === 0) return answer;
  const detail = `Stale: ${stale.map(describeStaleCause).join(' ')} Run the job again.`;
  return {
    ...answer,
    verdict: 'stale',
    standing: standingOf(answer.verdict, answer.signedOff !== null, true),
    detail,
    formerVerdict: answer.verdict,
    signedOff: null,
    stale,
  };
}

function verified(
  job: JobRow,
  report: Report,
  { latestVersion }: AskedMachine,
  librariesAreLatest: boolean,
): Extract<VerdictAnswer, { verdict: Verdict }> {
  const { verdict, engine, inputs, setup, assumptions, checks } = report;
  return {
    verdict,
    standing: standingOf(verdict, job.signedOffAt !== null),
    jobId: job.id,
    finishedAt: job.finishedAt?.toISOString() ?? null,
    signedOff: signOffOf(job),
    machine: {
      id: job.machineId,
      name: report.machine.name,
      version: job.machineVersion,
      isLatest: job.machineVersion === latestVersion,
    },
    librariesAreLatest,
    engine,
    inputs,
    setup,
    assumptions,
    skippedChecks: checks.filter(({ ran }) => !ran).map(({ name, reason }) => ({ name, reason })),
  };
}

function notVerified(miss?: Miss): VerdictAnswer {
  const { nearestJobId = null, differences = [] } = miss ?? {};
  const cause = miss
    ? differences.map(({ name, kind }) => `${name} ${WORDING[kind]}`).join('; ')
    : 'no finished job on this machine has a main program with this SHA-256';
  return { verdict: 'not-verified', detail: `Not verified: ${cause}.`, nearestJobId, differences };
}
