import { accessibilityFaults } from '../browser';
import { fillIn, press } from '../forms';
import { SETUP, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

function mill(name: string, travel: number, toolChangeS: number) {
  const plane = { min: 0, max: travel };
  return { name, axes: { X: plane, Y: plane, Z: { min: -400, max: 0 } }, toolChangeS };
}

export function machineComparisonSuite(stage: Stage) {
  test('compares the machines, leads to a block, takes a datum and runs on one', async () => {
    const shop = await stage.service.createTenant('Shop with three mills');
    for (const profile of [
      mill('<b>Quick</b>', 300, 2),
      mill('Slow', 300, 20),
      mill('Tiny', 10, 1),
    ]) {
      await shop.send('POST', '/v1/machines', profile);
    }
    const { id } = await shop.verify(
      { 'SLOT.H': slot('L Z-4 F100') },
      { setup: SETUP, frames: false },
    );
    const { page, faults } = await stage.visit(
      `/jobs/${id}?tab=machines`,
      { webgl: false },
      shop.apiKey,
    );
    const rowOf = (name: string) =>
      page.getByRole('table', { name: 'Machines' }).getByRole('row').filter({ hasText: name });

    await press(page, 'Compare all machines');
    await page.getByRole('heading', { name: '2 of 3 machines can run it' }).waitFor();
    expect(await rowOf('Quickest').innerText()).toMatch(/<b>Quick<\/b>[^]*only the span/);
    expect(await rowOf('Slow').innerText()).toContain('+18 s');
    expect(await rowOf('Tiny').innerText()).toMatch(/Does not fit\s+Travel/);
    expect(await accessibilityFaults(page)).toEqual([]);
    await rowOf('Tiny')
      .getByRole('button', { name: /^SLOT.H, block/ })
      .click();
    await page.waitForURL(/line=\d/);

    await press(page, 'Compare again…');
    // The slot ends at X30, which is then 20 mm beyond the travel.
    const datum = { 'Datum X': 290, 'Datum Y': 100, 'Datum Z': -300 };
    await fillIn(page.getByRole('group', { name: '<b>Quick</b>' }), datum);
    await page.getByRole('checkbox', { name: 'Tiny' }).uncheck();
    await press(page.getByRole('dialog'), 'Compare');
    await page.getByRole('heading', { name: '1 of 2 machines can run it' }).waitFor();

    await press(rowOf('Quickest'), 'Verify on Slow');
    await page.waitForURL((url) => !url.pathname.includes(id));
    await verdictOn(page, 'Pass');
    const job = await shop.get(`/v1${new URL(page.url()).pathname}`);
    expect(job).toMatchObject({ rerunOf: id, machine: { name: 'Slow' } });
    expect(faults).toEqual([]);
  });
}
