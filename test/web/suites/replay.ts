import type { Page } from 'playwright-core';
import { SETUP } from '../programs';
import type { Stage } from '../stage';

const SMALL_DESKTOP = { viewport: { width: 1200, height: 700 } };

/** The view looks at the middle of the blank. Block 6 cuts through it, and takes 12 s. */
const PROGRAM = [
  'BEGIN PGM GROOVE MM',
  'BLK FORM 0.1 Z X-20 Y-10 Z-4',
  'BLK FORM 0.2 X+20 Y+10 Z+0',
  'TOOL CALL 1 Z S3000',
  'L X-30 Y+0 Z+5 R0 FMAX M3',
  'L Z-2 F1000',
  'L X+30 F300',
  'L Z+5 FMAX M30',
  'END PGM GROOVE MM',
]
  .map((block, number) => `${number} ${block}\n`)
  .join('');

/** Notes the volume of each mesh that the worker sends to the page. */
function weighStocks() {
  window.volumesMm3 = [];
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.addEventListener('message', ({ data }) => {
        const { positions, triangles, isFine } = data.value ?? {};
        if (!triangles) return;
        let volumeMm3 = 0;
        for (let at = 0; at < triangles.length; at += 3) {
          const [a, b, c] = [0, 1, 2].map((k) => positions.subarray(3 * triangles[at + k]));
          const twiceArea = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
          volumeMm3 += (twiceArea * (a[2] + b[2] + c[2])) / 6;
        }
        window.volumesMm3.push({ isFine, volumeMm3 });
      });
    }
  };
}

/** Drags the timeline, and gives the tip's X and the volume once the stock is at rest. */
async function scrubTo(page: Page, beforeEndS: number) {
  await page.evaluate(() => (window.volumesMm3 = []));
  const slider = page.getByRole('slider', { name: 'Time in the run' });
  await slider.fill((Number(await slider.getAttribute('max')) - beforeEndS).toFixed(1));
  const stock = await page.waitForFunction(() => window.volumesMm3.find(({ isFine }) => isFine));
  const x = await page.locator('dt:text-is("X") + dd').innerText();
  return { x: Number(x.replace('−', '-')), volumeMm3: (await stock.jsonValue()).volumeMm3 };
}

export function replaySuite(stage: Stage) {
  test('scrubbing takes material off and puts it back, and a face names its block', async () => {
    const options = { setup: SETUP, resolution: 0.25, frames: false };
    const job = await stage.service.client.verify({ 'GROOVE.H': PROGRAM }, options);
    const { page, faults } = await stage.visit('/jobs', SMALL_DESKTOP);
    await page.getByRole('heading', { name: 'Jobs' }).waitFor();
    await page.addInitScript(weighStocks);
    await page.goto(`/jobs/${job.id}`);
    await page.waitForFunction(() => window.volumesMm3.some(({ isFine }) => isFine));

    const clickMiddle = async (answer: RegExp) => {
      await page.locator('canvas').first().click();
      await page.getByRole('status').filter({ hasText: answer }).waitFor();
    };
    await page.getByRole('button', { name: 'Plan view' }).click();
    const tipsX: number[] = [];
    for (const [beforeEndS, answer] of [
      [5, /Cut by .*block 6/],
      [9, /No block cut this face/],
    ] as const) {
      const { x, volumeMm3 } = await scrubTo(page, beforeEndS);
      tipsX.push(x);
      // The groove is 6 wide and 2 deep, with a round end.
      const grooveMm3 = 2 * (6 * (x + 20) + (Math.PI * 9) / 2);
      expect(volumeMm3).toBeCloseTo(40 * 20 * 4 - grooveMm3, 0);
      await clickMiddle(answer);
    }
    // Four seconds at 5 mm/s.
    expect(tipsX[0] - tipsX[1]).toBeCloseTo(20, 0);

    expect(page.workers()).toHaveLength(1);
    const ended = new Promise((resolve) => page.workers()[0].on('close', resolve));
    await page.getByRole('navigation').getByRole('link', { name: 'Jobs' }).first().click();
    await ended;
    expect(faults).toEqual([]);
  });
}
