// Loads a whole installation on loopback. Usage: npm run bench:service [-- JOBS [STORED_JOBS]]
// docs/operations.md describes the method.
import { availableParallelism, cpus } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { startInstallation } from './service-load/installation.mjs';
import { list, upload, uploadToVerdict } from './service-load/requests.mjs';
import { seedJobs } from './service-load/seed.mjs';

const TENANTS = 20;
const WORKERS = 2;
const UPLOADERS = 4;
const LIST_PAUSE_MS = 100;
const IDLE_SAMPLES = 20;
const LIST_SAMPLES = 100;
const PATIENCE_MS = 15 * 60_000;

const [jobs = 1000, storedJobs = 100_000] = process.argv.slice(2).map(Number);
if (![jobs, storedJobs].every((count) => Number.isInteger(count) && count > 0 && count <= 1e6)) {
  console.error('Usage: npm run bench:service [-- JOBS [STORED_JOBS]], each from 1 to 1000000');
  process.exit(2);
}

/** @typedef {Awaited<ReturnType<typeof startInstallation>>} Installation */

/** @param {string} name @param {string} figure */
const print = (name, figure) => console.log(name.padEnd(44), figure);

/** @param {string} name @param {number[]} timesMs */
function printLatency(name, timesMs) {
  const sorted = timesMs.toSorted((a, b) => a - b);
  const [p50, p95] = [0.5, 0.95].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
  print(name, `p50 ${p50.toFixed(0)} ms, p95 ${p95.toFixed(0)} ms (${sorted.length} requests)`);
}

/** Uploads and lists until the workers are through. @param {Installation} installation */
async function load({ url, tenants, sql }) {
  /** @type {{ id: string, ms: number }[]} */
  const uploads = [];
  const listsMs = [];
  let sent = 0;
  const uploader = async () => {
    while (sent < jobs) {
      const number = sent++;
      uploads.push(await upload(url, tenants[number % TENANTS].apiKey, number));
    }
  };
  const unfinished = `SELECT FROM jobs WHERE status IN ('queued', 'running') LIMIT 1`;
  const deadline = Date.now() + PATIENCE_MS;
  const lister = async () => {
    while (Date.now() < deadline && (uploads.length < jobs || (await sql(unfinished)).length > 0)) {
      listsMs.push(await list(url, tenants[listsMs.length % TENANTS].apiKey, ''));
      await delay(LIST_PAUSE_MS, undefined, { ref: false });
    }
  };
  await Promise.all([lister(), ...Array.from({ length: UPLOADERS }, uploader)]);
  return { uploads, listsMs };
}

/** @param {Installation} installation */
async function measureIdle({ url, tenants: [{ apiKey }] }) {
  for (const frames of [true, false]) {
    const timesMs = [];
    while (timesMs.length < IDLE_SAMPLES) {
      timesMs.push(await uploadToVerdict(url, apiKey, timesMs.length, { frames }));
    }
    printLatency(`upload to verdict, idle, ${frames ? 'with' : 'no'} frames`, timesMs);
  }
}

/** @param {Installation} installation */
async function measureBusy(installation) {
  const { uploads, listsMs } = await load(installation);
  const [{ passed, repeated, spanS, runS }] = await installation.sql(
    `SELECT count(*) FILTER (WHERE status = 'done' AND verdict = 'pass')::int AS passed,
            count(*) FILTER (WHERE run > 1)::int AS repeated,
            extract(epoch FROM max(finished_at) - min(created_at))::float AS "spanS",
            extract(epoch FROM avg(finished_at - started_at))::float AS "runS"
     FROM jobs JOIN reports ON job_id = id WHERE id = ANY ($1)`,
    [uploads.map(({ id }) => id)],
  );
  print('jobs lost', `${jobs - passed} of ${jobs} (${repeated} ran more than once)`);
  if (passed < jobs) process.exitCode = 1;
  if (spanS) {
    const perMinute = ((60 * passed) / spanS).toFixed(0);
    print('throughput', `${perMinute} jobs a minute, ${runS.toFixed(2)} s a job on a worker`);
  }
  printLatency(
    'upload, workers busy',
    uploads.map(({ ms }) => ms),
  );
  printLatency('list, workers busy', listsMs);
}

/** @param {Installation} installation */
async function measureStored({ url, tenants: [tenant], sql }) {
  const middleId = await seedJobs(sql, tenant.tenantId, storedJobs);
  const queries = {
    'first page': '',
    'a page in the middle': `?cursor=${middleId}`,
    'by verdict': '?verdict=fail',
    'by externalId': '?externalId=order-1',
  };
  for (const [name, query] of Object.entries(queries)) {
    const timesMs = [];
    while (timesMs.length < LIST_SAMPLES) timesMs.push(await list(url, tenant.apiKey, query));
    printLatency(`list of ${storedJobs} jobs, ${name}`, timesMs);
  }
}

print('machine', `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
const installation = await startInstallation({ tenants: TENANTS, workers: WORKERS });
try {
  await measureIdle(installation);
  await measureBusy(installation);
  await measureStored(installation);
} finally {
  await installation.stop();
}
