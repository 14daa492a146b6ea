// KaTeX as a script of its own. The page runs it after the first figure is up, and again as a worker.
import { type Source, typeset } from './tex.ts';

export type TypesetterScript = HTMLScriptElement & { typeset?: typeof typeset };

if (typeof document === 'undefined') {
  addEventListener('message', ({ data }: MessageEvent<Source[]>) => postMessage(data.map(typeset)));
} else (document.currentScript as TypesetterScript).typeset = typeset;
