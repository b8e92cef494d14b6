import { setTimeout as delay } from 'node:timers/promises';

const TIMEOUT_MS = 30_000;
const POLL_MS = 25;

/**
 * A slot through a small blank: stock, checks, time and mesh are all at work, briefly.
 * @param {number} number makes each program differ from the others
 */
const slot = (number) =>
  [
    `BEGIN PGM P${number} MM`,
    'BLK FORM 0.1 Z X+0 Y+0 Z-10',
    'BLK FORM 0.2 X+40 Y+30 Z+0',
    'TOOL DEF 1 L+0 R+4',
    'TOOL CALL 1 Z S3000',
    'L Z+20 R0 FMAX M3',
    `L X-10 Y+${10 + (number % 11)} FMAX`,
    'L Z-2 FMAX',
    'L X+50 F600',
    'L Z+20 FMAX M30',
    `END PGM P${number} MM`,
  ]
    .map((block, index) => `${index} ${block}\n`)
    .join('');

/** @param {string} url @param {string} apiKey @param {RequestInit} [init] */
async function timed(url, apiKey, init) {
  const headers = { authorization: `Bearer ${apiKey}` };
  const start = performance.now();
  const reply = await fetch(url, { ...init, headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const text = await reply.text();
  const ms = performance.now() - start;
  if (!reply.ok) throw new Error(`${url} gave ${reply.status}: ${text}`);
  return { ms, body: JSON.parse(text) };
}

/** @param {string} url @param {string} apiKey @param {number} number @param {object} options */
export async function upload(url, apiKey, number, options = { resolution: 1, frames: false }) {
  const form = new FormData();
  form.append('files', new Blob([slot(number)]), `P${number}.H`);
  form.append('options', JSON.stringify(options));
  const { ms, body } = await timed(`${url}/v1/jobs`, apiKey, { method: 'POST', body: form });
  return { ms, id: String(body.id) };
}

/**
 * The time from the start of an upload to its verdict, in ms.
 * @param {string} url @param {string} apiKey @param {number} number @param {object} options
 */
export async function uploadToVerdict(url, apiKey, number, options) {
  const start = performance.now();
  const { id } = await upload(url, apiKey, number, options);
  for (;;) {
    const { body } = await timed(`${url}/v1/jobs/${id}`, apiKey);
    if (body.verdict) return performance.now() - start;
    if (body.status === 'failed') throw new Error(`Job ${id} failed.`);
    await delay(POLL_MS);
  }
}

/** Gives the time taken, in ms. @param {string} url @param {string} apiKey @param {string} query */
export async function list(url, apiKey, query) {
  return (await timed(`${url}/v1/jobs${query}`, apiKey)).ms;
}
