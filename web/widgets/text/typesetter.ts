// Typesets a formula at once, or ahead of need in a worker, where it costs a drag or a step nothing.
import { signal } from '@preact/signals';
import { Recent } from '../../figure/recent.ts';
import { inPieces } from './pieces.ts';
import { buildAhead, isBuilt } from './show-typeset.ts';
import type { Source, Typeset } from './tex.ts';
import type { TypesetterScript } from './typesetter-script.ts';

/** False only while the page opens. */
export const canTypeset = signal(false);

const known = new Recent<Typeset>(400);
let script: TypesetterScript | undefined;
/** `null` once the browser has refused it. */
let worker: Worker | null | undefined;
/** The worker answers in the order it is asked. */
const waiting: ((results: Typeset[]) => void)[] = [];

export function installTypesetter(text: string): void {
  script = Object.assign(document.createElement('script'), { text });
  document.body.append(script);
  script.remove();
  canTypeset.value = true;
}

export function typesetNow(source: Source): Typeset | undefined {
  return known.get(source) ?? (script?.typeset && known.set(source, script.typeset(source)));
}

function startWorker(text: string): Worker | null {
  try {
    const started = new Worker(URL.createObjectURL(new Blob([text], { type: 'text/javascript' })));
    started.onmessage = ({ data }: MessageEvent<Typeset[]>) => waiting.shift()?.(data);
    started.onerror = () => {
      worker = null;
      for (const answer of waiting.splice(0)) answer([]);
    };
    return started;
  } catch {
    return null;
  }
}

/** Afterwards `typesetNow` has these at hand. Without a worker it does nothing. */
export async function typesetAhead(sources: Source[]): Promise<void> {
  if (script && worker === undefined) worker = startWorker(script.text);
  const missing = [...new Set(sources)].filter((source) => !known.get(source));
  if (!worker || missing.length === 0) return;
  worker.postMessage(missing);
  const results = await new Promise<Typeset[]>((answer) => waiting.push(answer));
  for (let i = 0; i < results.length; i++) known.set(missing[i], results[i]);
}

/** Under a millisecond of parsing. */
const HTML_A_PIECE = 4000;

function* building(sources: Source[]): Generator<number> {
  for (const source of sources) {
    const typeset = known.get(source);
    if (typeset && !isBuilt(typeset)) yield* buildAhead(typeset, HTML_A_PIECE);
  }
}

/** Typesets the formulas and then builds their elements, a piece at a time. */
export function* readying(sources: Source[]): Generator<Promise<void> | undefined> {
  if (sources.some((source) => !known.get(source))) yield typesetAhead(sources);
  if (yield* inPieces(building(sources), HTML_A_PIECE)) yield;
}
