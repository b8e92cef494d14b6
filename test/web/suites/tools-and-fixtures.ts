import { readFileSync } from 'node:fs';
import { meshOfBox, writeStl } from '@proveout/geometry';
import { accessibilityFaults } from '../browser';
import { chooseFiles, fillIn, press, unfold } from '../forms';
import { picked, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

const TOOL_TABLE = [
  'BEGIN TOOL.T MM',
  'T    NAME       L         R',
  '1    <b>MILL6   +80       +3',
  '2    MILL16     +90       +8',
  '[END]',
].join('\n');

export function toolsAndFixturesSuite(stage: Stage) {
  async function visit(path: string) {
    const shop = await stage.service.createTenant('Tidy shop');
    return { shop, ...(await stage.visit(path, { webgl: false }, shop.apiKey)) };
  }

  test("a tool that is saved over another's change keeps that change", async () => {
    const { shop, page } = await visit('/libraries/tools');
    const table = (...radii) => ({
      name: 'Crib',
      tools: radii.map((radius, index) => ({ number: index + 1, radius })),
    });
    const { id } = await (await shop.send('POST', '/v1/tool-tables', table(3, 4))).json();
    await page.goto(`/libraries/tools/${id}`);
    await press(page, 'Edit T1');
    await fillIn(page, { Diameter: 10 });
    await shop.send('PUT', `/v1/tool-tables/${id}`, table(2, 6));
    await press(page, 'Apply');
    await page.getByText('Someone saved a newer version').waitFor();
    await press(page, 'Apply');
    await page.getByText('Saved as version 3.').waitFor();
    expect(await shop.get(`/v1/tool-tables/${id}`)).toMatchObject(table(5, 6));
  });

  test('imports a TOOL.T, gives a tool its holder, and proves a job with it', async () => {
    const { page, faults } = await visit('/libraries/tools');
    await chooseFiles(page, 'Import TOOL.T or CSV', [picked('TOOL.T', TOOL_TABLE)]);
    await page.getByText('Flat end mill Ø16 mm').waitFor();
    await press(page, 'Edit T1 <b>MILL6');
    await press(page, 'Add a step');
    await page.getByText('Is needed to place the holder.').waitFor();
    await fillIn(page, { 'Stick-out': 3 });
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(page, 'Apply');
    await page.getByText('stick-out 3 mm · with holder').waitFor();

    const download = page.waitForEvent('download');
    await press(page, 'Export');
    await page.getByRole('menuitem', { name: 'as CSV' }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^1,+3,15x20,/m);

    // The slot is 4 mm deep, so the holder runs into the blank.
    await page.goto('/new');
    await chooseFiles(page, 'Choose files', [picked('SLOT.H', slot('L Z-4 F100'))]);
    await page.getByLabel('Tool table').selectOption({ label: 'TOOL.T' });
    await page.getByText('1 tool, 1 with a holder').waitFor();
    await press(page, 'Verify');
    expect(await verdictOn(page, 'Fail')).toMatch(/holder/i);
    expect(faults).toEqual([]);
  });

  test('builds a fixture, restores an earlier version, and places it in a job', async () => {
    const { page, faults } = await visit('/libraries/fixtures/new');
    const post = writeStl(meshOfBox({ min: [0, 0, 0], max: [4, 4, 8] }));
    await fillIn(page, { 'Name of the fixture': 'Post' });
    await chooseFiles(page, 'Add an STL', [picked('post.stl', post)]);
    await press(page, 'Save');
    await page.getByRole('link', { name: 'Version 1' }).waitFor();
    await press(page, 'Remove part 1');
    await press(page, 'Add a box');
    await press(page, 'Save');
    await page.getByText('Saved as version 2.').waitFor();
    await page.getByRole('link', { name: 'Version 1' }).click();
    await press(page, 'Restore');
    await page.getByRole('link', { name: 'Version 3' }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.goto('/new');
    const files = [picked('SLOT.H', slot('L Z-4 F100')), picked('TOOL.T', TOOL_TABLE)];
    await chooseFiles(page, 'Choose files', files);
    await unfold(page, 'Fixtures');
    await press(page, 'From the library');
    await page.getByRole('menuitem', { name: 'Post' }).click();
    await fillIn(page, { 'Origin of Post X': 18, 'Origin of Post Y': 8 });
    await press(page, 'Verify');
    expect(await verdictOn(page, 'Fail')).toContain('Post');
    expect(faults).toEqual([]);
  });
}
