// The page shows its first figure before the rest of it is unpacked.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { order } from '../../web/lessons/order.ts';
import { addressOf, dragHandle, openPage, settle, started } from './support/index.ts';

/** Opens a route, and holds back all that follows the first frame until `resume` is called in the page. */
async function halfOpened(route) {
  const page = await openPage();
  await page.addInitScript(() => {
    const post = MessagePort.prototype.postMessage;
    const resumed = new Promise((resolve) => Object.assign(globalThis, { resume: resolve }));
    MessagePort.prototype.postMessage = function (message) {
      resumed.then(() => post.call(this, message));
    };
  });
  await page.goto('about:blank');
  await page.goto(addressOf(route));
  await page.locator('.surface').first().waitFor();
  await settle(page);
  assert.equal(await page.locator('#app[aria-busy]').count(), 1);
  return page;
}

async function finish(page) {
  await page.evaluate('resume()');
  await started(page);
}

test('a drag and a step made before the text has come are in its working', async () => {
  const page = await halfOpened('de-casteljau');
  const box = (id) => page.locator(`[data-handle="${id}"]`).boundingBox();
  const unit = ((await box('P2')).x - (await box('P1')).x) / 12;
  await dragHandle(page, 'P1', 3 * unit, 0);
  await page.keyboard.press('PageDown');
  await settle(page);
  const place = await box('P1');
  await finish(page);
  // A third of the way from (0, 0) to (6, 9).
  await page.locator('.card .katex-html', { hasText: /\(6,\s*9\)\s*=\s*\(2,\s*3\)/ }).waitFor();
  assert.deepEqual(await box('P1'), place, 'the figure stays where it was');
});

for (const [route, heading] of [
  ['doo-sabin', /Doo/],
  ['glossary', /Glossary/],
]) {
  test(`going to ${route} before it is unpacked opens it, with no complaint`, async () => {
    const page = await halfOpened('');
    await page.evaluate((to) => location.assign(`#/${to}`), route);
    await settle(page);
    await finish(page);
    assert.match(await page.locator('h1').innerText(), heading);
    assert.equal(await page.getByText('There is no page').count(), 0);
  });
}

test('a lesson of the last chapter opens on its figure, in Czech', async () => {
  const page = await halfOpened('doo-sabin?lang=cs');
  assert.equal(await page.locator('[data-handle="P0"]').getAttribute('aria-label'), 'Bod P₀: [0; 0; 8]');
});

for (const [chapter, ids] of Object.entries(order)) {
  test(`the lessons of ${chapter} open and step with no other chapter, and then get their prose`, async () => {
    for (const id of ids) {
      const page = await halfOpened(`${id}?step=last`);
      await page.keyboard.press('PageUp');
      await settle(page);
      await finish(page);
      assert.ok((await page.locator('.reading > .prose').innerText()).length > 50, id);
      await page.close();
    }
  });
}
