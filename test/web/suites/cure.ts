import { accessibilityFaults } from '../browser';
import { chooseFiles, fillIn, press } from '../forms';
import { SETUP, picked, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

export function cureSuite(stage: Stage) {
  async function openIncomplete(program: string, setup?: object) {
    const shop = await stage.service.createTenant('Forgetful shop');
    const { id } = await shop.submit({ 'SLOT.H': program }, { setup, frames: false });
    const { page, faults } = await stage.visit(`/jobs/${id}`, { webgl: false }, shop.apiKey);
    await verdictOn(page, 'Incomplete');
    const read = async (path: string) => (await shop.send('GET', path)).json();
    const form = page.getByRole('region', { name: 'Give what is missing' });
    return { id, page, faults, form, read };
  }

  test('asks for a missing tool, runs again and saves the tool', async () => {
    const { id, page, faults, form, read } = await openIncomplete(slot('L Z-4 F100'));
    await press(form, 'Verify again');
    await form.getByText('Give the diameter.').waitFor();
    await fillIn(form, { Diameter: 6 });
    await form.getByLabel('Save to the library').selectOption('new');
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(form, 'Verify again');

    await verdictOn(page, 'Pass');
    expect(await read(`/v1${new URL(page.url()).pathname}`)).toMatchObject({ rerunOf: id });
    expect((await read('/v1/tool-tables')).data).toMatchObject([SETUP]);
    expect(faults).toEqual([]);
  });

  test('asks for a blank, starting from the one that the cuts suggest', async () => {
    const program = slot('L Z-4 F100').replace(/^\d BLK.*\n/gm, '');
    const { page, faults, form, read } = await openIncomplete(program, SETUP);
    // The slot runs from X10 to X30, and the tool has a radius of 3.
    expect(await form.getByLabel('Highest corner X').inputValue()).toBe('33');
    await fillIn(form, { 'Highest corner X': 40 });
    await press(form, 'Verify again');

    await verdictOn(page, 'Pass');
    const { setup } = await read(`/v1${new URL(page.url()).pathname}/report`);
    expect(setup.stock.box.max[0]).toBe(40);
    expect(faults).toEqual([]);
  });

  test('asks for a called program', async () => {
    const { page, faults, form } = await openIncomplete(slot('CALL PGM DOWN'), SETUP);
    const down = '0 BEGIN PGM DOWN MM\n1 L Z-4 F100\n2 END PGM DOWN MM\n';
    await chooseFiles(page, 'Choose files', [picked('DOWN.H', down)]);
    await press(form, 'Verify again');
    await verdictOn(page, 'Pass');
    expect(faults).toEqual([]);
  });
}
