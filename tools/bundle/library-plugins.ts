// Fits two libraries to the one file.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { katexFaces } from './fonts.ts';

/** esbuild puts a CommonJS module at the head of the bundle, which would bring Papa Parse into `main`. */
export const papaAsModule: Plugin = {
  name: 'papa-as-module',
  setup(build) {
    build.onLoad({ filter: /papaparse\.min\.js$/ }, ({ path }) => ({
      contents: `const module = { exports: {} }, { exports } = module;
${readFileSync(path, 'utf8')};
export default module.exports;`,
    }));
  },
};

/** Empties KaTeX's tables of measures for the fonts that the page does not have. */
export const katexWithPageFonts: Plugin = {
  name: 'katex-with-page-fonts',
  setup(build) {
    build.onLoad({ filter: /katex\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /^ {2}"(\w+-\w+)": \{\n {4}"\d+": \[[^}]*\}/gm,
        (table, face: string) => (katexFaces.includes(face) ? table : `"${face}": {}`),
      ),
    }));
  },
};
