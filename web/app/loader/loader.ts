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
  const first = new Archive(
    document.getElementById('packed-gzip'),
    (packed) => packed.pipeThrough(new DecompressionStream('gzip')),
    pieces,
  );
  const later = new Archive(document.getElementById('packed-xz'), (xz) => new XzReadableStream(xz), pieces);
  const scripts = [...first.names, ...later.names].filter((name) => name.startsWith('script/'));
  const loader: Loader = {
    pieces,
    fonts,
    text: (name) =>
      (first.names.includes(name) ? first : later)
        .take(name)
        .then((bytes) => new TextDecoder().decode(bytes), giveUp),
    async runUpTo(last) {
      for (const name of scripts.splice(0, scripts.indexOf(`script/${last}`) + 1)) {
        const script: AppScript = Object.assign(document.createElement('script'), { loader });
        script.text = await loader.text(name);
        document.body.append(script);
        script.remove();
        // The checksum is still far off, but the policy refuses a damaged script by its hash.
        if (!script.hasRun) await giveUp();
      }
    },
  };
  await loader.runUpTo('main');
}

// The packed pieces follow this script, so a file that was cut short still says so.
document.addEventListener('DOMContentLoaded', () => runApp().catch(giveUp));
