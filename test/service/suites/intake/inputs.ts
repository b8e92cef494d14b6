import { ENGINE_VERSION } from '@proveout/contracts';
import { serializeReport, verify } from '@proveout/verify';
import type { Client } from '../../../support';
import { SLOT } from '../../programs';
import { expectProblem } from '../../stage';
import { HELD, type Workshop } from './workshop';

/** Runs the engine on nothing but what the route gives. It draws no frames. */
export async function reportFromInputs(shop: Client, jobId: string) {
  const { files, ...job } = await shop.get(`/v1/jobs/${jobId}/inputs`);
  const contents = new Map();
  for (const { name, url } of files.filter(({ isNeeded }) => isNeeded)) {
    contents.set(name, new Uint8Array(await (await shop.request(url)).arrayBuffer()));
  }
  const names = files.map(({ name }) => name);
  const read = (name) => contents.get(name);
  return serializeReport(
    (await verify({ ...job, frames: false, files: { names: () => names, read } })).report,
  );
}

export function inputTests(workshop: Workshop) {
  test("a job's inputs are named from its program's folder, and give its report again", async () => {
    const { shop } = workshop;
    const files = { 'parts/SLOT.H': SLOT, 'notes.txt': 'Deburr.' };
    const { id } = await shop.submit(files, { resolution: 1, frames: false });
    await shop.finished(id);
    const inputs = await shop.get(`/v1/jobs/${id}/inputs`);
    expect(inputs).toMatchObject({ engine: ENGINE_VERSION, main: 'SLOT.H', resolutionMm: 1 });
    const needs = Object.fromEntries(inputs.files.map(({ name, isNeeded }) => [name, isNeeded]));
    expect(needs).toEqual({ 'SLOT.H': true, '../notes.txt': false });
    const report = await (await shop.request(`/v1/jobs/${id}/report`)).text();
    expect(await reportFromInputs(shop, id)).toBe(report);

    const { artifacts } = await shop.get(`/v1/jobs/${id}`);
    const mesh = artifacts.find(({ name }) => name === 'stock.stl');
    await expectProblem(shop.request(`/v1/jobs/${id}/inputs/${mesh.sha256}`), 404, /input/);
  });

  test('a job that is not done has no inputs to give', async () => {
    const { id } = await workshop.shop.submit({ 'SLOT.H': SLOT }, HELD);
    await expectProblem(workshop.shop.request(`/v1/jobs/${id}/inputs`), 409, /queued/);
  });
}
