import { source as axeSource } from 'axe-core';
import { type Browser, type BrowserContextOptions, type Page, chromium } from 'playwright-core';
import { findProgram } from '../support';

/** Without these Chromium calls its maker's hosts at every start. */
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** Pages are composed without a GPU, and only WebGL goes through the software renderer. */
const SOFTWARE_WEBGL_FLAGS = ['--disable-gpu', '--enable-unsafe-swiftshader'];

export const PHONE = { viewport: { width: 390, height: 844 } };
export const DESKTOP = { viewport: { width: 1440, height: 900 } };

export interface PageOptions extends BrowserContextOptions {
  /** False for a browser that has none, which is also much cheaper to test in. */
  webgl?: boolean;
}

function withholdWebgl() {
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    const { getContext } = prototype;
    prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  }
}

export const launchBrowser = () =>
  chromium.launch({
    executablePath: findProgram('chromium'),
    args: [...OFFLINE_FLAGS, ...SOFTWARE_WEBGL_FLAGS],
  });

/** A page with storage of its own. `faults` gathers console errors and requests to other hosts. */
export async function openPage(
  browser: Browser,
  url: string,
  { webgl = true, ...options }: PageOptions = {},
) {
  const { origin } = new URL(url);
  const page = await browser.newPage({ baseURL: origin, ...options });
  if (!webgl) await page.addInitScript(withholdWebgl);
  page.setDefaultTimeout(120_000);
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (new URL(request.url()).origin !== origin) faults.push(`Requested ${request.url()}`);
  });
  await page.goto(url);
  return { page, faults };
}

/** What axe finds against the page, and a page wider than its window. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(axeSource);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth > clientWidth ? [...faults, 'The page scrolls sideways'] : faults;
  });
}
