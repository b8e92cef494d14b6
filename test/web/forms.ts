import type { Locator, Page } from 'playwright-core';

/** Presses a button that asks for files, and gives it these. */
export async function chooseFiles(page: Page, button: string, files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button, exact: true }).click();
  await (await chooser).setFiles(files);
}

/** Types into fields, by their labels. */
export async function fillIn(form: Page | Locator, values: Record<string, string | number>) {
  for (const [label, value] of Object.entries(values)) {
    await form.getByLabel(label, { exact: true }).fill(String(value));
  }
}

export const press = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true }).click();

export const unfold = (page: Page, title: string) =>
  page.locator('summary strong', { hasText: title }).click();
