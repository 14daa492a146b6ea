// The page's fonts as inline @font-face rules, and KaTeX's style sheet without its own.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { writeIfChanged } from '../files.ts';
import { formulaCharacters } from './formula-characters.ts';

interface Face {
  family: string;
  path: string;
  weight?: number;
  italic?: boolean;
  /** Keeps only these characters. */
  characters: string;
}

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const interCharacters = [
  range(0x20, 0x7e),
  range(0xa0, 0xff),
  'ČčĎďĚěŇňŘřŠšŤťŮůŽž',
  'αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ',
  '\u2009\u202f‑–—‘’‚“”„•…′″‹›',
  '−≈≠≤≥∞√∑∏∫∂ℓ←↑→↓↔⇒↺↻✓⌘⇧',
  '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ⁰⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵈⁱʲᵏᵐⁿᵖʳᵀ',
].join('');

const inter = (file: string, weight: number): Face => ({
  family: 'Inter',
  path: `node_modules/inter-ui/web/Inter-${file}.woff2`,
  weight,
  characters: interCharacters,
});

// Every character that KaTeX's fonts have. Such a subset only loses the hinting, about half of the file.
const allCharacters = range(0x20, 0x2bff) + range(0xe000, 0xe2ff);

const katex = (family: string, style: string, characters = allCharacters): Face => ({
  family: `KaTeX_${family}`,
  path: `node_modules/katex/dist/fonts/KaTeX_${family}-${style}.woff2`,
  weight: 400,
  italic: style === 'Italic',
  characters,
});

/** Those of the page's words and the figure's labels. */
const firstFaces = (characters: string): Face[] => [
  inter('Regular', 400),
  inter('SemiBold', 600),
  katex('Main', 'Regular', characters),
  katex('Math', 'Italic', characters),
];

const formulaFaces = [
  ...[1, 2, 3, 4].map((size) => katex(`Size${size}`, 'Regular')),
  katex('AMS', 'Regular', 'CENPQRZ⩽⩾□■△✓∅∡∴⊺⇝'),
];

/** Such as `Main-Regular`. */
export const katexFaces = [...firstFaces(''), ...formulaFaces].flatMap(
  ({ path }) => /KaTeX_(.*)\.woff2$/.exec(path)?.[1] ?? [],
);

// Leaving out Inter's contextual alternates also keeps a typed `->` or `2x3` as it was typed.
const subsetOptions = { targetFormat: 'woff2' as const, keepFeatures: ['kern', 'tnum'], noHinting: true };

// The licence of KaTeX's fonts reserves their names, so a subset calls itself by another of the same length.
const reservedName = 'KaTeX_';
const subsetName = 'Spline';

async function subset(font: Buffer, characters: string): Promise<Buffer> {
  const { default: subsetFont } = await import('subset-font');
  const utf16 = (name: string): string => name.replace(/./g, '\0$&');
  const plain = (await subsetFont(font, characters, { targetFormat: 'sfnt' })).toString('latin1');
  const renamed = plain.replaceAll(utf16(reservedName), utf16(subsetName));
  return subsetFont(Buffer.from(renamed, 'latin1'), characters, subsetOptions);
}

async function base64Of({ path, characters }: Face): Promise<string> {
  const font = readFileSync(path);
  const key = createHash('sha256')
    .update(font)
    .update(JSON.stringify([characters, subsetOptions]));
  const cached = `build/fonts/${key.digest('hex').slice(0, 16)}.base64`;
  if (!existsSync(cached)) writeIfChanged(cached, (await subset(font, characters)).toString('base64'));
  return readFileSync(cached, 'utf8');
}

async function fontRules(faces: Face[]): Promise<string> {
  let rules = '';
  for (const face of faces) {
    const style = `font-weight:${face.weight};font-style:${face.italic ? 'italic' : 'normal'}`;
    const source = `url(data:font/woff2;base64,${await base64Of(face)}) format("woff2")`;
    rules += `@font-face{font-family:${face.family};${style};font-display:block;src:${source}}\n`;
  }
  return rules;
}

/** What the first figure needs, and what can come with the typesetter. */
export async function fontStyles(): Promise<{ first: string; formulas: string }> {
  const sheet = readFileSync('node_modules/katex/dist/katex.min.css', 'utf8').replace(
    /@font-face\{.*?\}/g,
    '',
  );
  const first = await fontRules(firstFaces(range(0x20, 0x7e) + formulaCharacters('web')));
  return { first, formulas: (await fontRules(formulaFaces)) + sheet };
}
