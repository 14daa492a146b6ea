// Compiles the page's scripts: the app with its styles, the typesetter, and the loader that unpacks them.

import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { order } from '../../web/lessons/order.ts';
import { filesUnder } from '../files.ts';
import { esbuild } from './esbuild.ts';
import { katexWithPageFonts, papaAsModule } from './library-plugins.ts';

export interface Compiled {
  script: string;
  styles: string;
  /** The source files, for their licences. */
  files: string[];
}

/** By the importing file and the path that it names. Each stand-in says why it is there. */
const standIns = new Map([
  [`${resolve('web/library/core/core.ts')} ./binary.ts`, 'binary'],
  [`${resolve('web/library/index.ts')} ./files/index.ts`, 'files'],
  [`${resolve('web/widgets/text/translator.ts')} ../../../build/texts.ts`, 'texts'],
  [`${resolve('web/app/link-codec.ts')} ./deflate.ts`, 'deflate'],
]);

const fromLoader: Plugin = {
  name: 'from-loader',
  setup(build) {
    build.onResolve({ filter: /\/(binary|deflate|files\/index|texts)\.ts$/ }, ({ importer, path }) => {
      const name = standIns.get(`${importer} ${path}`);
      return name ? { path: resolve(`web/app/loader/${name}.ts`) } : undefined;
    });
  },
};

/** Makes a module of the text after `source:` in an import. */
const inlineSources: Plugin = {
  name: 'inline-sources',
  setup(build) {
    build.onResolve({ filter: /^source:/ }, ({ path }) => ({ path, namespace: 'source' }));
    build.onLoad({ filter: /^/, namespace: 'source' }, ({ path }) => ({
      contents: path.slice('source:'.length),
      resolveDir: '.',
    }));
  },
};

/** Chromium refuses module scripts from file://. Without exports, `esm` is a classic script with no wrapper. */
async function compile(imports: string[], format: 'iife' | 'esm' = 'iife'): Promise<Compiled> {
  const { outputFiles, metafile } = await esbuild({
    stdin: {
      contents: imports.map((path) => `import ${JSON.stringify(path)};`).join('\n'),
      resolveDir: '.',
    },
    outfile: 'build/page.js',
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    format,
    // Naming browsers makes esbuild flatten nested CSS and add prefixes.
    target: ['es2022', 'chrome100', 'firefox102', 'safari16.4'],
    legalComments: 'none',
    jsx: 'automatic',
    jsxImportSource: 'preact',
    loader: { '.svg': 'dataurl' },
    preserveSymlinks: true,
    plugins: [inlineSources, fromLoader, papaAsModule, katexWithPageFonts],
  });
  const output = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return {
    // esbuild escapes `</script`, but `<!--` can also keep the element from closing.
    script: output('.js').replaceAll('<!--', '\\x3C!--'),
    styles: output('.css'),
    files: Object.keys(metafile.inputs),
  };
}

function chapterSource(chapter: string): string {
  const ids = order[chapter];
  return `source:import { arrived } from './web/app/arrivals.ts';
${ids.map((id, i) => `import lesson${i} from './web/lessons/${chapter}/${id}/lesson.ts';`).join('\n')}
arrived.lessons.push(${ids.map((_, i) => `lesson${i}`)});`;
}

/**
 * One bundle, cut into `main`, the chapters and `rest`. A module lands in the first that needs it, and
 * the later ones reach it by its minified name, as classic scripts share their top level.
 */
export async function compileApp(): Promise<Omit<Compiled, 'script'> & { scripts: Map<string, string> }> {
  // Components import no CSS, so that Node can load them. Their sheets follow the page's own.
  const sheets = filesUnder('web', /\.css$/).map((path) => `./${path}`);
  const entries = [
    ['main', './web/app/main.tsx'],
    ...Object.keys(order).map((chapter) => [chapter, chapterSource(chapter)]),
    ['rest', './web/app/rest.ts'],
  ];
  const imports = entries.flatMap(([name, entry]) => [entry, `source:endOfScript('${name}')`]);
  const { script, ...others } = await compile([...imports, ...sheets], 'esm');
  const texts = script.split(/endOfScript\("[^"]+"\);/);
  const start = '"use strict";document.currentScript.hasRun=true;';
  return { ...others, scripts: new Map(entries.map(([name], i) => [name, start + texts[i]])) };
}

export const compileTypesetter = (): Promise<Compiled> =>
  compile(['./web/widgets/text/typesetter-script.ts']);

export const compileLoader = (): Promise<Compiled> => compile(['./web/app/loader/loader.ts']);
