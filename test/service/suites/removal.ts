import { removalSchema } from '@proveout/contracts';
import { SLOT, SLOT_MM3 } from '../programs';
import { type Stage, expectProblem } from '../stage';

const FILES = { 'SLOT.H': SLOT };

export function removalSuite(stage: Stage) {
  test('measures a job, and warns of power with or without the series', async () => {
    const shop = await stage.installation.createTenant('Weak spindle');
    const profile = { name: 'Engraver', spindle: { powerKw: 0.3, efficiency: 1 } };
    const { id: machine } = await (await shop.send('POST', '/v1/machines', profile)).json();
    const options = {
      machine,
      setup: { material: 'stainless-steel' },
      resolution: 0.5,
      frames: false,
    };
    const job = await shop.verify(FILES, options);

    // 8 x 2 mm at 10 mm/s and 3 J/mm³.
    const removal = removalSchema.parse(
      await shop.get(`/v1/jobs/${job.id}/artifacts/removal.json`),
    );
    expect(removal.peakKw).toBeCloseTo(0.48, 1);
    expect(removal.removedMm3 / SLOT_MM3).toBeCloseTo(1, 1);
    expect(removal.airBlocks).toMatchObject([{ file: 'SLOT.H', block: 8 }]);
    const report = await shop.get(`/v1/jobs/${job.id}/report`);
    expect(report).toMatchObject({
      verdict: 'warn',
      findings: [{ code: 'spindle-power', block: 8 }],
    });

    const quick = await shop.verify(FILES, { ...options, removal: false });
    expect(quick.artifacts.map(({ name }) => name)).not.toContain('removal.json');
    expect(await shop.get(`/v1/jobs/${quick.id}/report`)).toEqual(report);
  });

  test('refuses a material that it does not know', async () => {
    const reply = await stage.shop.upload(FILES, { setup: { material: 'cheese' } });
    await expectProblem(reply, 400, /material.*mild-steel/);
  });
}
