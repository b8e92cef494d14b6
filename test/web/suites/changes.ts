import { readFileSync } from 'node:fs';
import { accessibilityFaults } from '../browser';
import type { Stage } from '../stage';

const lid = (revision: string) => ({
  'LID.H': readFileSync(`examples/changes/${revision}/LID.H`),
});

const crib = (fluteLength: number) => ({
  name: '<Crib>',
  tools: [
    { number: 1, radius: 2 },
    { number: 2, radius: 4, fluteLength },
  ],
});

export function changesSuite(stage: Stage) {
  let shop, toolTable: string, edited;
  beforeAll(async () => {
    shop = await stage.service.createTenant('Changing shop');
    toolTable = (await (await shop.send('POST', '/v1/tool-tables', crib(16))).json()).id;
    const options = { toolTable, resolution: 0.5, frames: false };
    await shop.verify(lid('a'), options);
    edited = await shop.verify(lid('b'), options);
  });

  test('compares two jobs of the list: findings, text and the part', async () => {
    const { page, faults } = await stage.visit('/jobs', { webgl: false }, shop.apiKey);
    await page.getByRole('button', { name: 'Compare' }).click();
    await page.getByRole('checkbox').first().click();
    await page.getByRole('checkbox').last().click();
    await page.getByText(/Less material: up to (2|1\.9[5-9]|2\.0[0-4])\d* mm/).waitFor();
    await page.getByText(/More material: up to (1|0\.9[5-9]|1\.0[0-4])\d* mm/).waitFor();
    expect(await page.getByRole('region', { name: 'Findings' }).innerText()).toMatch(
      /Gone\s+Rapid into stock/,
    );
    expect(await page.locator('ins').count()).toBe(5);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByLabel('Ignore block numbers').click();
    await page.locator('ins', { hasText: 'END PGM' }).waitFor();
    expect(faults).toEqual([]);
  });

  test('shows a stale pass, runs it again and reports its new verdict', async () => {
    await shop.send('PUT', `/v1/tool-tables/${toolTable}`, crib(6));
    const { page, faults } = await stage.visit(`/jobs/${edited.id}`, { webgl: false }, shop.apiKey);
    await page.getByText('Tool table <Crib> went from version 1 to 2 (T2).').waitFor();
    await page.getByRole('link', { name: 'Overview' }).click();
    await page.getByRole('link', { name: /^Stale 1/ }).waitFor();
    await page.getByRole('button', { name: 'Run all again' }).click();
    const changed = page.getByRole('region', { name: 'Another verdict' });
    expect(await changed.innerText()).toMatch(/LID\.H.*Pass.*Fail.*New\s+Shank collision/s);
    expect(await accessibilityFaults(page)).toEqual([]);
    await changed.getByRole('link', { name: 'LID.H' }).click();
    await page.getByRole('row', { name: /tools\[T2\]\.fluteLength 16 6/ }).waitFor();
    expect(faults).toEqual([]);
  });
}
