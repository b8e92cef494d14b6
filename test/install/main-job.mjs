// `user` is how to spawn the command: as whom, in which folder and with what environment.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';

const PATIENCE_MS = 300_000;

const commandIn = (project) => join(project, 'node_modules/.bin/proveout');
const crashIn = (project) => join(project, 'node_modules/proveout/examples/CRASH.H');

/** The example lacks a retract before the rapid move in block 12. */
function assertCrash({ verdict, findings }) {
  assert.equal(verdict, 'fail');
  assert.equal(findings.find(({ severity }) => severity === 'error').block, 12);
}

export function checkVerify(project, user) {
  const options = { ...user, encoding: 'utf8', timeout: PATIENCE_MS };
  const { status, stderr } = spawnSync(commandIn(project), ['verify', crashIn(project)], options);
  assert.deepEqual({ status, stderr }, { status: 1, stderr: '' });
  const out = join(user.cwd, 'out');
  assertCrash(JSON.parse(readFileSync(join(out, 'report.json'), 'utf8')));
  assert.ok(readFileSync(join(out, 'stock.stl')).readUInt32LE(80) > 12, 'The stock is not cut.');
  assert.notDeepEqual(readdirSync(join(out, 'frames')), []);
}

export async function checkServe(project, user, { demo }) {
  const options = { ...user, timeout: PATIENCE_MS };
  const flags = ['--port', '0', demo ? [] : '--no-demo'].flat();
  const service = spawn(commandIn(project), ['serve', ...flags], options);
  const ended = once(service, 'close');
  let complaints = '';
  service.stderr.on('data', (text) => (complaints += text));
  try {
    const [, url, demoKey] = await printed(service, demo ? /(http:\S+)\/#key=(\S+)/ : /(http:\S+)/);
    const request = clientOf(url, demoKey ?? keyOfNewShop(project, options));
    await checkPages(request);
    await checkUpload(request, crashIn(project));
    if (demo) await checkDemo(request);
  } catch (error) {
    throw new Error(`serve failed. ${complaints}`, { cause: error });
  } finally {
    service.kill('SIGINT');
    await ended;
  }
  assert.equal(service.exitCode, 0, complaints);
}

async function printed(service, pattern) {
  for await (const line of createInterface({ input: service.stdout })) {
    if (pattern.test(line)) return line.match(pattern);
  }
  assert.fail(`It did not print ${pattern}.`);
}

function keyOfNewShop(project, options) {
  const args = ['admin', 'create-tenant', 'Shop', '--json'];
  return JSON.parse(execFileSync(commandIn(project), args, options)).apiKey;
}

const clientOf = (url, key) => async (path, init) => {
  const headers = { authorization: `Bearer ${key}` };
  const reply = await fetch(new URL(path, url), { headers, ...init });
  if (!reply.ok) assert.fail(`${path} answered ${reply.status}: ${await reply.text()}`);
  return reply;
};

const jsonOf = async (reply) => (await reply).json();

/** The dashboard and the API's reference, with the scripts and styles that they name. */
async function checkPages(request) {
  for (const page of ['/', '/openapi']) {
    const reply = await request(page);
    const assets = [...(await reply.text()).matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g)];
    assert.notEqual(assets.length, 0, `${page} names no script.`);
    for (const [, path] of assets) {
      const asset = await request(new URL(path, reply.url));
      assert.match(asset.headers.get('content-type'), /javascript|css/);
      await asset.arrayBuffer();
    }
  }
}

async function finished(request, id) {
  for (;;) {
    const job = await jsonOf(request(`/v1/jobs/${id}`));
    if (job.finishedAt) return job;
    await setTimeout(250);
  }
}

async function checkUpload(request, program) {
  const body = new FormData();
  body.append('files', new Blob([readFileSync(program)]), 'UPLOAD.H');
  const { id } = await jsonOf(request('/v1/jobs', { method: 'POST', body }));
  await finished(request, id);
  assertCrash(await jsonOf(request(`/v1/jobs/${id}/report`)));
  // The sheet takes its fonts from packages.
  assert.match(await (await request(`/v1/jobs/${id}/report?format=pdf`)).text(), /^%PDF-/);
}

async function checkDemo(request) {
  const { data } = await jsonOf(request('/v1/jobs'));
  const bracket = data.findLast(({ main }) => main === 'BRACKET.H');
  assert.equal((await finished(request, bracket.id)).verdict, 'pass');
}
