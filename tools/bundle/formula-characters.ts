// Which characters the formulas and labels can show, so that the page's fonts need no others.
import { readFileSync } from 'node:fs';
import katex from 'katex';
import { filesUnder } from '../files.ts';

/** What KaTeX sets for a command or a character, wherever it stands: `\dots` rises before a plus. */
const settingsOf = (token: string): string[] =>
  [`${token}{x}{x}`, `${token}+x`, `\\left${token}x\\right.`, `\\text{${token}}`].map((tex) =>
    katex.renderToString(tex, { output: 'html', strict: 'ignore', throwOnError: false }),
  );

/** Those past ASCII, from every TeX command and every such character that stands anywhere in the source. */
export function formulaCharacters(root: string): string {
  const source = filesUnder(root, /\.(tsx?|md)$/).map((path) => readFileSync(path, 'utf8'));
  const tokens = new Set(source.join('\n').match(/\\[a-zA-Z]+|\\[{}|]|\P{ASCII}/gu));
  const shown = [...tokens, ..."-*'`|~"].flatMap((token) => [
    token,
    ...withoutWarnings(() => settingsOf(token)),
  ]);
  return [...new Set(shown.join('').match(/\P{ASCII}/gu))].sort().join('');
}

/** KaTeX tells the console of each character that it has no measures for, and most here are not in formulas. */
function withoutWarnings<Result>(work: () => Result): Result {
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return work();
  } finally {
    console.warn = warn;
  }
}
