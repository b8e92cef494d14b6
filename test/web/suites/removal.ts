import { accessibilityFaults } from '../browser';
import { chooseFiles, fillIn, press, unfold } from '../forms';
import { picked, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

export function removalSuite(stage: Stage) {
  test('takes a power and a material, and shows the overload and the time in the air', async () => {
    const shop = await stage.service.createTenant('Weak spindle');
    const { id } = await (await shop.send('POST', '/v1/machines', { name: 'Engraver' })).json();
    const { page, faults } = await stage.visit(
      `/libraries/machines/${id}`,
      { webgl: false },
      shop.apiKey,
    );
    await fillIn(page, { 'Spindle power': 0.4 });
    const saved = page.waitForResponse((reply) => reply.request().method() === 'PUT');
    await page.getByRole('button', { name: /^Save/ }).click();
    await saved;

    await page.goto(`${stage.service.url}/new`);
    const program = slot('L Z-4 F100').replace('3 TOOL CALL', 'TOOL DEF 1 L+0 R+3\n3 TOOL CALL');
    await chooseFiles(page, 'Choose files', [picked('SLOT.H', program)]);
    await page.getByLabel('Machine', { exact: true }).selectOption(id);
    await unfold(page, 'Stock');
    await page.getByLabel('Material', { exact: true }).selectOption('stainless-steel');
    await press(page, 'Verify');
    // 6 x 4 mm at F400 is 160 mm³/s: 0.6 kW at 3 J/mm³ and an efficiency of 0.8.
    await page
      .getByText(/takes about 0\.(59|6)\d* kW/)
      .first()
      .waitFor();
    await verdictOn(page, 'Warning');

    await page.getByRole('tab', { name: 'Removal' }).click();
    await page.getByText('The spindle’s limit').waitFor();
    // The plunge starts 20 mm above the blank, at F100.
    const worst = page.getByRole('table', { name: 'Blocks in the air' }).getByRole('row').nth(1);
    expect(await worst.innerText()).toMatch(/block 6\s.*\s(11\.\d|12(\.\d)?) s/s);
    expect(await accessibilityFaults(page)).toEqual([]);
    await worst.getByRole('button').click();
    await page.waitForURL(/line=8/);
    await page.getByRole('img', { name: 'Removal rate along the run' }).click();
    await page.waitForURL(/[?&]t=/);
    expect(faults).toEqual([]);
  });
}
