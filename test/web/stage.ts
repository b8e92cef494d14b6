import type { Browser, Page } from 'playwright-core';
import { type StartedService, startService } from '../support';
import { type PageOptions, launchBrowser, openPage } from './browser';

/** One service and one Chromium for every suite. A test's pages close when it ends. */
export function setStage() {
  let browser: Browser;
  const stage = {
    service: undefined as unknown as StartedService,
    /** Opens an address with nobody signed in. */
    open: (url: string, options?: PageOptions) => openPage(browser, url, options),
    /** Opens a path, signed in to "Test shop" unless another key is given. */
    visit: (path: string, options?: PageOptions, apiKey = stage.service.apiKey) =>
      stage.open(`${stage.service.url}${path}#key=${apiKey}`, options),
  };
  beforeAll(async () => {
    browser = await launchBrowser();
    stage.service = await startService({ env: { PROVEOUT_ALLOW_PRIVATE_WEBHOOKS: 'true' } });
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => Promise.all([browser?.close(), stage.service?.stop()]));
  return stage;
}

export type Stage = ReturnType<typeof setStage>;

/** Waits for a job's page to give this verdict, and returns all that its banner says. */
export async function verdictOn(page: Page, word: string) {
  const banner = page.getByRole('region', { name: 'Verdict' });
  await banner.getByRole('heading', { name: `${word}:` }).waitFor();
  return banner.innerText();
}
