import { decode } from 'fast-png';
import { accessibilityFaults, DESKTOP } from '../browser';
import { SETUP, slot } from '../programs';
import type { Stage } from '../stage';

/** A blank of 40 by 20 by 10 mm, with a slot 6 mm wide and 4 mm deep from X10 to X30 along Y10. */
const PROGRAM = slot('L Z-4 F200');

const SECTION_COLOUR = [190, 210, 232];

export function viewerSuite(stage: Stage) {
  test('shows the plan, measures, cuts a section and outlives its context', async () => {
    const options = { setup: SETUP, frames: false };
    const { id } = await stage.service.client.submit({ 'SLOT.H': PROGRAM }, options);
    const { page, faults } = await stage.visit(`/jobs/${id}`, {
      ...DESKTOP,
      reducedMotion: 'reduce',
    });
    const view = page.getByRole('application');
    const button = (name) => page.getByRole('button', { name, exact: true });
    const reading = page.getByRole('status', { name: 'Measurement' });
    const datum = page.locator('[data-mark=datum]');
    const drawn = () => page.evaluate(() => new Promise(requestAnimationFrame));

    /** The view is fitted to the blank, so its middle and the datum at its corner give the scale. */
    async function pixelOf(rightMm, upMm) {
      await drawn();
      const { width } = await view.boundingBox();
      const [x, y] = (await datum.getAttribute('transform')).match(/[\d.]+/g).map(Number);
      const pxPerMm = (width / 2 - x) / 20;
      return { x: x + rightMm * pxPerMm, y: y - upMm * pxPerMm };
    }

    async function measure(from, to) {
      for (const place of [from, to]) await view.click({ position: await pixelOf(...place) });
      return (await reading.textContent()).match(/-?[\d.]+/g).map(Number);
    }

    /** Which of these places show the face of the section. Its hatching covers only some pixels. */
    async function areCutAt(...places) {
      await drawn();
      const { data, width, channels } = decode(await view.screenshot());
      const pixels = await Promise.all(places.map((place) => pixelOf(...place)));
      return pixels.map(({ x, y }) =>
        [0, 3, 6].some((aside) => {
          const at = (Math.round(y) * width + Math.round(x) + aside) * channels;
          return SECTION_COLOUR.every((level, channel) => Math.abs(data[at + channel] - level) < 3);
        }),
      );
    }

    await datum.waitFor();
    await button('Plan view').click();
    await button('Plan view').and(page.locator('[aria-pressed=true]')).waitFor();
    await button('Measure').click();
    // Both clicks are beside the blank, and snap to its corners.
    expect(await measure([-0.3, -0.3], [40.3, 20.3])).toEqual([44.721, 40, 20, 0]);
    expect((await measure([20, 3], [20, 10]))[3]).toBeCloseTo(-4, 1);
    expect(await accessibilityFaults(page)).toEqual([]);
    await button('Measure').click();

    await view.press('3');
    await button('Section').click();
    await view.blur();
    const [underTheSlot, inTheSlot] = [
      [20, -7],
      [20, -2],
    ];
    expect(await areCutAt(underTheSlot, inTheSlot)).toEqual([true, false]);
    await page.getByRole('slider', { name: 'Section position' }).fill('4');
    expect(await areCutAt(underTheSlot, inTheSlot)).toEqual([true, true]);

    const context = await view
      .locator('canvas')
      .evaluateHandle((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
    await context.evaluate((extension) => extension.loseContext());
    await view.waitFor({ state: 'hidden' });
    await context.evaluate((extension) => extension.restoreContext());
    await view.waitFor();
    expect(await areCutAt(underTheSlot, [20, -11])).toEqual([true, false]);
    expect(faults).toEqual([]);
  });
}
