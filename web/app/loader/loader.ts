// The page's only script as stored. It unpacks the others, which the security policy allows by their hashes.
import { XzReadableStream } from 'xz-decompress';
import { fontOf } from '../../figure/paint/fonts.ts';
import { Archive } from './archive.ts';
import type { AppScript, Loader } from './handover.ts';

/** Compiles the empty module: a browser or an outer security policy may forbid even that. */
function hasWebAssembly(): boolean {
  try {
    new WebAssembly.Module(new TextEncoder().encode('\0asm\x01\0\0\0'));
    return true;
  } catch {
    return false;
  }
}

function giveUp(): Promise<never> {
  document.getElementById('app')?.remove();
  // The xz decoder is WebAssembly too.
  document.getElementById(hasWebAssembly() ? 'damaged' : 'no-wasm')?.removeAttribute('hidden');
  return new Promise(() => undefined);
}

/** Labels are drawn once, so their fonts must be there first. They load while the rest is parsed. */
const fonts = Promise.allSettled(
  (['italic', 'roman', 'words'] as const).map((face) => document.fonts.load(fontOf(face, 16), 'Pč')),
);

async function runApp(): Promise<void> {
  const pieces: Loader['pieces'] = new Map();
  // The browser's own gzip is ten times quicker, and xz keeps the file small.
  const archives = [
    ...['first', 'lessons'].map(
      (id) => new Archive(id, (gzip) => gzip.pipeThrough(new DecompressionStream('gzip')), pieces),
    ),
    new Archive('later', (xz) => new XzReadableStream(xz), pieces),
  ];
  const begun = new Set<string>();
  const loader: Loader = {
    pieces,
    fonts,
    async text(name) {
      const bytes = await archives
        .find((archive) => archive.holds(name))
        ?.take(name)
        .catch(() => undefined);
      return bytes ? new TextDecoder().decode(bytes) : giveUp();
    },
    async run(name) {
      if (begun.has(name)) return;
      begun.add(name);
      const script: AppScript = Object.assign(document.createElement('script'), { loader });
      script.text = await loader.text(`script/${name}`);
      document.body.append(script);
      script.remove();
      // The checksum may still be far off, but the policy refuses a damaged script by its hash.
      if (!script.hasRun) await giveUp();
    },
  };
  await loader.run('main');
}

// The packed pieces follow this script, so a file that was cut short still says so.
document.addEventListener('DOMContentLoaded', () => runApp().catch(giveUp));
