import { readFileSync, readdirSync } from 'node:fs';
import type { Job, Page, Problem } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';

/** Adds the machines in examples/fleet, and asks which of the shop's can run the bracket. */
export async function showFleet(url: string, apiKey: string): Promise<void> {
  async function call<Reply>(path: string, body?: string): Promise<Reply> {
    const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' };
    const reply = await fetch(url + path, { method: body ? 'POST' : 'GET', headers, body });
    const answer: unknown = await reply.json();
    if (!reply.ok) throw new Error((answer as Problem).detail);
    return answer as Reply;
  }

  try {
    const [bracket] = (await call<Page<Job>>('/v1/jobs?search=BRACKET.H&sort=createdAt')).data;
    for (const name of readdirSync(installedPath('examples', 'fleet'))) {
      const profile = readFileSync(installedPath('examples', 'fleet', name), 'utf8');
      await call('/v1/machines', profile);
    }
    await call(`/v1/jobs/${bracket.id}/machine-comparisons`, '{}');
  } catch (error) {
    console.error(`The example machines were not compared. ${(error as Error).message}`);
  }
}
