// Compiles the page's scripts: the app with its styles, the typesetter, and the loader that unpacks them.

import { resolve } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { minifySync } from 'oxc-minify';
import { order } from '../../web/lessons/order.ts';
import { BuildError } from '../build-error.ts';
import { filesUnder } from '../files.ts';
import { esbuild } from './esbuild.ts';
import { katexWithPageFonts, papaAsModule } from './library-plugins.ts';

export interface Compiled {
  script: string;
  styles: string;
  /** The source files, each with its imports. */
  files: Metafile['inputs'];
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
    files: metafile.inputs,
  };
}

/** A second minifier takes 10 kB off the packed page. It keeps the top level, which the scripts share. */
function shrunk(script: string): string {
  const { code, errors } = minifySync('script.js', script, {
    module: false,
    compress: { target: 'es2022' },
    mangle: { toplevel: false },
    codegen: { asciiOnly: true },
  });
  if (errors.length > 0) throw new BuildError(`Minifying failed: ${errors[0].message}`);
  return code;
}

const lessonFiles = (chapter: string): string[] =>
  order[chapter].map((id) => `web/lessons/${chapter}/${id}/lesson.ts`);

/** Our modules that the lessons of more than one chapter import, however indirectly. */
async function commonModules(): Promise<string[]> {
  const chapters = Object.keys(order).map(lessonFiles);
  const { files } = await compile(chapters.flat().map((path) => `./${path}`));
  const reached = chapters.map((starts) => {
    const found = new Set(starts);
    for (const path of found)
      for (const next of files[path].imports) if (!next.external) found.add(next.path);
    return found;
  });
  const isCommon = (path: string): boolean => reached.filter((found) => found.has(path)).length > 1;
  return Object.keys(files).filter((path) => path.startsWith('web/') && isCommon(path));
}

function chapterSource(chapter: string): string {
  const paths = lessonFiles(chapter);
  return `source:import { arrived } from './web/app/arrivals.ts';
${paths.map((path, i) => `import lesson${i} from './${path}';`).join('\n')}
arrived.lessons.push(${paths.map((_, i) => `lesson${i}`)});`;
}

/**
 * One bundle, cut into `main`, `common`, the chapters and `rest`. A module lands in the first that needs it,
 * and the later ones reach it by its minified name, as classic scripts share their top level. With
 * `common` before them, no chapter needs another.
 */
export async function compileApp(): Promise<Omit<Compiled, 'script'> & { scripts: Map<string, string> }> {
  // Components import no CSS, so that Node can load them. Their sheets follow the page's own.
  const sheets = filesUnder('web', /\.css$/).map((path) => `./${path}`);
  const entries = [
    ['main', './web/app/main.tsx'],
    ['common', ...(await commonModules()).map((path) => `./${path}`)],
    ...Object.keys(order).map((chapter) => [chapter, chapterSource(chapter)]),
    ['rest', './web/app/rest.ts'],
  ];
  const imports = entries.flatMap(([name, ...paths]) => [...paths, `source:endOfScript('${name}')`]);
  const { script, ...others } = await compile([...imports, ...sheets], 'esm');
  const texts = script.split(/endOfScript\("[^"]+"\);/);
  const start = '"use strict";document.currentScript.hasRun=true;';
  return { ...others, scripts: new Map(entries.map(([name], i) => [name, shrunk(start + texts[i])])) };
}

export async function compileTypesetter(): Promise<Compiled> {
  const compiled = await compile(['./web/widgets/text/typesetter-script.ts']);
  return { ...compiled, script: shrunk(compiled.script) };
}

export const compileLoader = (): Promise<Compiled> => compile(['./web/app/loader/loader.ts']);
