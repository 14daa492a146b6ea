// Fills the template with the scripts, the core, the styles, the fonts and the licences, to make one file.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { languages } from '../../web/widgets/text/types.ts';
import { corePath } from '../sources.ts';
import { fontStyles } from './fonts.ts';
import { licences } from './licences.ts';
import { type Piece, packedElement } from './pack.ts';
import { compileApp, compileLoader, compileTypesetter } from './scripts.ts';
import { withTexts } from './texts.ts';

function securityPolicy(scripts: string[]): string {
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  return [
    "default-src 'none'",
    `script-src ${hashes.join(' ')} 'wasm-unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    ...['img', 'font', 'media'].map((kind) => `${kind}-src data: blob:`),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** One character past ASCII makes a browser hold and scan the whole file at two bytes a character. */
const asciiHtml = (html: string): string => html.replace(/\P{ASCII}/gu, (one) => `&#${one.codePointAt(0)};`);

/** Gzip looks back only 32 kB, so each language's texts stand together, and then the scripts. */
const byKind = (pieces: Piece[]): Piece[] =>
  [...languages, 'script'].flatMap((kind) => pieces.filter(([name]) => name.startsWith(`${kind}/`)));

export async function bundlePage(): Promise<string> {
  const [app, typesetter, loader, fonts] = await Promise.all([
    compileApp(),
    compileTypesetter(),
    compileLoader(),
    fontStyles(),
  ]);
  const policy = securityPolicy([loader.script, ...app.scripts.values(), typesetter.script]);
  const { main, rest, ...lessons } = withTexts(app.scripts);
  const packed = await Promise.all([
    packedElement('first', 'gzip', [['core', readFileSync(corePath)], ...main]),
    packedElement('lessons', 'gzip', byKind(Object.values(lessons).flat())),
    packedElement('later', 'xz', [
      ...rest,
      ['formula-styles', fonts.formulas],
      ['typesetter', typesetter.script],
    ]),
  ]);
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    styles: `<style>${fonts.first}${app.styles}</style>`,
    licences: asciiHtml(
      licences(Object.keys({ ...app.files, ...typesetter.files, ...loader.files }))
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;'),
    ),
    loader: `<script>${loader.script}</script>`,
    packed: packed.join(''),
  };
  const template = asciiHtml(readFileSync('web/app/index.html', 'utf8'));
  return template.replace(/<!-- build:(\w+) -->/g, (_, name) => parts[name]);
}
