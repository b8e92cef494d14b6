import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { eventTypeSchema } from '@proveout/contracts';
import { describeWith } from '../../support';
import { launchBrowser, openPage } from '../../web/browser';
import { type Stage, expectProblem } from '../stage';

export function webSuite(stage: Stage) {
  const open = (path: string) => fetch(stage.installation.url + path);

  test.each(['/healthz', '/readyz'])('%s answers', async (path) => {
    expect(await (await open(path)).json()).toEqual({ status: 'ok' });
  });

  test('each reference in the OpenAPI document has its schema', async () => {
    const text = await (await open('/openapi.json')).text();
    const named = [...text.matchAll(/"\$ref":"([^"]+)"/g)].map(([, ref]) => ref);
    const defined = Object.keys(JSON.parse(text).components.schemas);
    expect(new Set(named)).toEqual(new Set(defined.map((name) => `#/components/schemas/${name}`)));
  });

  test('the OpenAPI document has both ways to sign in, and every webhook', async () => {
    const { security, components, webhooks } = await (await open('/openapi.json')).json();
    expect(security).toEqual([{ apiKey: [] }, { session: [] }]);
    expect(components.securitySchemes.session).toMatchObject({
      in: 'cookie',
      name: 'proveout_session',
    });
    expect(Object.keys(webhooks)).toEqual([...eventTypeSchema.options, 'webhook.test']);
  });

  test('a link to a view loads the page, under a policy that allows its own scripts alone', async () => {
    const page = await open('/jobs/some-job');
    expect(await page.text()).toBe(await (await open('/index.html')).text());
    expect(page.headers.get('content-type')).toContain('text/html');
    expect(page.headers.get('content-security-policy')).toContain(
      "default-src 'none';script-src 'self' 'wasm-unsafe-eval';worker-src 'self';",
    );
  });

  test.each(['/v1/nothing', '/assets/missing.js'])('%s is not the page', (path) =>
    expectProblem(open(path), 404, /Cannot GET/),
  );
}

/** Slow, and the same whatever the stores, so one set runs it. */
export function openApiSuite(stage: Stage) {
  test('the OpenAPI document is valid, and a client generated from it proves a program', async () => {
    const script = join(__dirname, '../generated-client/run.mjs');
    const { apiKey } = await stage.installation.createTenant('ERP');
    const args = [script, stage.installation.url, apiKey];
    const { stdout } = await promisify(execFile)(process.execPath, args);
    expect(JSON.parse(stdout)).toEqual({
      documentFaults: [],
      typeFaults: [],
      result: { verdict: 'fail', codes: expect.arrayContaining(['label-missing']) },
    });
  });

  describeWith('chromium')('the reference page', () => {
    test('shows the routes and calls one, with nothing refused or fetched from elsewhere', async () => {
      const browser = await launchBrowser();
      try {
        const { page, faults } = await openPage(browser, `${stage.installation.url}/openapi`);
        await page.getByText('Whether the process lives').click();
        await page.getByRole('button', { name: 'Try it out' }).click();
        await page.getByRole('button', { name: 'Execute' }).click();
        await page.locator('.live-responses-table').getByText('"ok"').waitFor();
        expect(faults).toEqual([]);
      } finally {
        await browser.close();
      }
    });
  });
}
