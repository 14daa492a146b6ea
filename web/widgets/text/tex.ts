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
  /** The HTML without its texts. Formulas that differ only in their digits have the same one. */
  skeleton: string;
  /** What each text node says, in the order of the document. */
  texts: string[];
}

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

export function typeset(source: Source): Typeset {
  const displayMode = source[0] === 'd';
  const html = katex.renderToString(source.slice(1), { ...katexOptions, displayMode, throwOnError: false });
  const texts: string[] = [];
  const skeleton = html.replace(/>([^<]+)/g, (_, text: string) => {
    texts.push(text.replace(/&([^;]+);/g, (entity, name: string) => entities[name] ?? entity));
    return '>.';
  });
  return { html, skeleton, texts };
}
