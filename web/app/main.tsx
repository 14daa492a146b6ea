import './styles.css';
import { render } from 'preact';
import { chapterOf, order } from '../lessons/order.ts';
import { load, type Splinebook } from '../library/index.ts';
import { installTypesetter } from '../widgets/text/typesetter.ts';
import { App } from './app.tsx';
import { arrived, rest } from './arrivals.ts';
import { applyPalette, followPointer } from './lighting.ts';
import { encodePayload } from './link-codec.ts';
import { loader } from './loader/handover.ts';
import { followAddress, route } from './route.ts';

/** Lets input and frames in. Unlike a timer, it is not slowed in a hidden tab. */
function pause(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** A hidden tab has no frames, and should still be ready when it is turned to. */
function firstFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 200);
  });
}

/** In short tasks, as the figure can already be dragged. */
async function loadTheRest(sb: Splinebook): Promise<void> {
  for (const name of ['common', ...Object.keys(order), 'rest']) {
    await pause();
    await loader.run(name);
  }
  arrived.rest?.addFileCalls(sb);
  await pause();
  const styles = await loader.text('formula-styles');
  // First, so that the page's own rules win.
  document.head.prepend(Object.assign(document.createElement('style'), { textContent: styles }));
  const typesetter = await loader.text('typesetter');
  await pause();
  installTypesetter(typesetter);
  await pause();
  // The first link to be written builds the compressor's tables, which would hold up a step or a drag.
  encodePayload(order);
  rest.value = arrived.rest;
}

async function start(): Promise<void> {
  followAddress();
  applyPalette();
  const chapter = chapterOf(route.value.page);
  const [sb] = await Promise.all([
    load().catch(() => undefined),
    chapter && loader.run('common').then(() => loader.run(chapter)),
    loader.fonts,
  ]);
  const root = document.getElementById('app');
  if (!sb || !root) {
    document.getElementById('no-wasm')?.removeAttribute('hidden');
    return;
  }
  followPointer();
  render(<App sb={sb} />, root);
  await firstFrame();
  await loadTheRest(sb);
  root.removeAttribute('aria-busy');
}

// With the whole script on the stack, developer tools would parse it again to trace a font's request.
queueMicrotask(start);
