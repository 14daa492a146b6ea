// Fills the template with the scripts, the core, the styles, the fonts and the licences, to make one file.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { order } from '../../web/lessons/order.ts';
import { languages } from '../../web/widgets/text/types.ts';
import { corePath } from '../sources.ts';
import { collectBundles } from '../texts/collect.ts';
import { fontStyles } from './fonts.ts';
import { licences } from './licences.ts';
import { packedElement } from './pack.ts';
import { compileApp, compileLoader, compileTypesetter } from './scripts.ts';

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

/** Each script after the texts that it needs, so that the loader can stop at any of them. */
function withTexts(scripts: Map<string, string>): [string, string][] {
  const texts = languages.map((language) => ({ language, bundles: collectBundles('web', language) }));
  return [...scripts].flatMap(([name, script]): [string, string][] => {
    const ids = name === 'main' ? ['shared'] : (order[name] ?? []);
    const own = texts.map(({ language, bundles }): [string, string] => [
      `${language}/${name}`,
      JSON.stringify(Object.fromEntries(ids.map((id) => [id, bundles[id]]))),
    ]);
    return [...own, [`script/${name}`, script]];
  });
}

export async function bundlePage(): Promise<string> {
  const [app, typesetter, loader, fonts] = await Promise.all([
    compileApp(),
    compileTypesetter(),
    compileLoader(),
    fontStyles(),
  ]);
  const policy = securityPolicy([loader.script, ...app.scripts.values(), typesetter.script]);
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    styles: `<style>${fonts.first}${app.styles}</style>`,
    licences: asciiHtml(
      licences([...app.files, ...typesetter.files, ...loader.files])
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;'),
    ),
    loader: `<script>${loader.script}</script>`,
    packed: await packedElement([
      ['core', readFileSync(corePath)],
      ...withTexts(app.scripts),
      ['formula-styles', fonts.formulas],
      ['typesetter', typesetter.script],
    ]),
  };
  const template = asciiHtml(readFileSync('web/app/index.html', 'utf8'));
  return template.replace(/<!-- build:(\w+) -->/g, (_, name) => parts[name]);
}
