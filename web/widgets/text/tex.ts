import katex, { type KatexOptions } from 'katex';
import { tones } from '../../figure/tones.ts';

/** `\blue{…}` colours a symbol like its shape, and `\tagged{name}{…}` ties it to the shapes with that tag. */
export const katexOptions: KatexOptions = {
  strict: 'ignore',
  trust: ({ command }) => command === '\\htmlClass',
  macros: {
    ...Object.fromEntries(tones.map((tone) => [`\\${tone}`, `\\htmlClass{tone-${tone}}{#1}`])),
    '\\tagged': '\\htmlClass{tag-#1}{#2}',
  },
};

/** TeX after a letter that says whether it is set in the line or displayed. */
export type Source = `${'i' | 'd'}${string}`;

export interface Typeset {
  /** KaTeX escapes its input and is trusted with nothing but class names, so this is safe as HTML. */
  html: string;
  /** What belongs in its empty `.katex-mathml`. */
  mathml: string;
  /** The HTML without its texts. Formulas that differ only in their digits have the same one. */
  skeleton: string;
  /** What each text node says, in the order of the document. */
  texts: string[];
  /**
   * Three numbers for each element: where it starts and ends in the skeleton, and where the element after
   * it stands in this list. What lies in an element that holds text is left out.
   */
  outline: Uint32Array;
}

function outlineOf(skeleton: string): Uint32Array {
  const outline: number[] = [];
  const open: { at: number; hasText: boolean }[] = [];
  for (const { 0: piece, index } of skeleton.matchAll(/<[^>]*>|\./g)) {
    if (piece === '.') open[open.length - 1].hasText = true;
    else if (piece[1] !== '/') open.push({ at: outline.push(index, 0, 0) - 3, hasText: false });
    const closed = (piece[1] === '/' || piece.endsWith('/>')) && open.pop();
    if (!closed) continue;
    if (closed.hasText) outline.length = closed.at + 3;
    outline[closed.at + 1] = index + piece.length;
    outline[closed.at + 2] = outline.length;
  }
  return Uint32Array.from(outline);
}

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

export function typeset(source: Source): Typeset {
  const displayMode = source[0] === 'd';
  const whole = katex.renderToString(source.slice(1), { ...katexOptions, displayMode, throwOnError: false });
  const [before, mathml = '', after = ''] = whole.split(/(<math[ >].*<\/math>)/s);
  const html = before + after;
  const texts: string[] = [];
  const skeleton = html.replace(/>([^<]+)/g, (_, text: string) => {
    texts.push(text.replace(/&([^;]+);/g, (entity, name: string) => entities[name] ?? entity));
    return '>.';
  });
  return { html, mathml, skeleton, texts, outline: outlineOf(skeleton) };
}
