import { readFileSync, readdirSync } from 'node:fs';
import type { Job, MachineChoice, Page, Problem } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';

/** Adds the machines in examples/fleet, and asks which of them can run the bracket. */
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
    const machines: MachineChoice[] = [];
    for (const name of readdirSync(installedPath('examples', 'fleet'))) {
      const profile = readFileSync(installedPath('examples', 'fleet', name), 'utf8');
      machines.push({ machine: (await call<{ id: string }>('/v1/machines', profile)).id });
    }
    await call(`/v1/jobs/${bracket.id}/machine-comparisons`, JSON.stringify({ machines }));
  } catch (error) {
    console.error(`The example machines were not compared. ${(error as Error).message}`);
  }
}
