// Stands in for web/app/deflate.ts in the page. fflate builds large tables as it loads, and esbuild
// runs a required module only when it is asked for.
type Deflate = typeof import('../deflate.ts');

declare function require(path: '../deflate.ts'): Deflate;

export const deflate: Deflate['deflate'] = () => require('../deflate.ts').deflate();
