import assert from 'node:assert/strict';
import katex from 'katex';
import { formulaCharacters } from '../../../tools/bundle/formula-characters.ts';
import { katexOptions } from '../../../web/widgets/text/tex.ts';

const characters = formulaCharacters('web');
/** They come from the fonts of large brackets, which the page has whole. */
const BRACKET_PIECES = /[⎛-⎳]/g;
const tried = new Set();

/** Throws unless KaTeX can set the formula with the fonts and the characters that the page has. */
export function assertTypesets(tex, displayMode = false) {
  const kind = `${displayMode}${tex.replace(/\d+/g, '1')}`;
  if (tried.has(kind)) return;
  const html = katex.renderToString(tex, {
    ...katexOptions,
    displayMode,
    output: 'html',
    throwOnError: true,
  });
  const font = /class="[^"]*\b(math(bf|cal|frak|it|scr|sf|tt)|text(bf|it|sf|tt)|boldsymbol)\b/.exec(html);
  assert.ok(!font, `the page has no font for \\${font?.[1]} in ${tex}`);
  for (const character of html.replace(BRACKET_PIECES, '').match(/\P{ASCII}/gu) ?? [])
    assert.ok(characters.includes(character), `the page's fonts lack ${character} in ${tex}`);
  tried.add(kind);
}
