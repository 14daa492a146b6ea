// Chromium slows a page by pausing it from another thread, which is uneven where cores are few.
// Work that never changes shows by how much.
import assert from 'node:assert/strict';
import type { Browser } from 'playwright-core';
import { percentile, rounded, table } from '../report.ts';
import { actions } from './actions.ts';
import { slowDown, withPage } from './chromium.ts';
import { traceCalls } from './trace.ts';

/** As text, so that it keeps its name. It is compiled before it is timed, and touches no memory. */
const FIXED_WORK = `{
  function fixedWork() {
    let value = 1;
    for (let i = 0; i < 800000; i++) value = (Math.imul(value, 1103515245) + 12345) | 0;
    globalThis.fixedResult = value;
  }
  for (let i = 0; i < 200; i++) fixedWork();
  addEventListener('pointermove', fixedWork);
}`;

export async function measureControl(browser: Browser, route: string, slowdowns: number[]): Promise<void> {
  const title = `The same arithmetic at each move of a drag in ${route}, in ms`;
  const row = table(title, ['Slowed by', 'Median', '95th percentile']);
  for (const rate of slowdowns) {
    const times = await withPage(browser, { route }, async (page) => {
      await page.evaluate(FIXED_WORK);
      await slowDown(page, rate);
      const drag = await actions.Drag(page);
      assert.ok(drag);
      return traceCalls('fixedWork', browser, page, drag);
    });
    assert.ok(times.length > 0, 'The arithmetic is not in the trace.');
    row(rate, rounded(percentile(times, 0.5)), rounded(percentile(times, 0.95)));
  }
}
