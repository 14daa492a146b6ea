import assert from 'node:assert/strict';
import { test } from 'node:test';
import katex from 'katex';
import { esbuild } from '../../tools/bundle/esbuild.ts';
import { lessons } from '../../web/lessons/contents.ts';
import { katexOptions, typeset } from '../../web/widgets/text/tex.ts';
import { formulasOf } from '../../web/widgets/working/formulas.ts';
import { sceneOf } from '../page/support/lessons.ts';
import { openPage } from './support/index.ts';

const { outputFiles } = await esbuild({
  entryPoints: ['web/widgets/text/show-typeset.ts'],
  bundle: true,
  write: false,
  globalName: 'showing',
});

/**
 * Shows the formulas in turn in one element, each built ahead in pieces of `most` characters if that is
 * given. Returns those that differ from what the browser parses afresh.
 */
async function misshapen(sources, most = 0) {
  const page = await openPage();
  await page.goto('about:blank');
  await page.addScriptTag({ content: outputFiles[0].text });
  const formulas = sources.map((source) => {
    const made = typeset(source);
    const options = { ...katexOptions, displayMode: source[0] === 'd', throwOnError: false };
    return { ...made, outline: [...made.outline], whole: katex.renderToString(source.slice(1), options) };
  });
  const wrong = await page.evaluate(
    ([json, most]) => {
      const [kept, fresh] = [document.createElement('span'), document.createElement('span')];
      return JSON.parse(json).flatMap((formula, i) => {
        if (most) Array.from(showing.buildAhead(formula, most));
        showing.showTypeset(kept, formula);
        fresh.innerHTML = formula.whole;
        return kept.isEqualNode(fresh) ? [] : [i];
      });
    },
    [JSON.stringify(formulas), most],
  );
  return wrong.map((i) => `${sources[i - 1]} → ${sources[i]}`);
}

test('a formula turns into any other: signs, fractions, roots, colours, an error, nothing', async () => {
  const pieces = ['1', '-1', '0{,}5', '\\tfrac12', '\\sqrt2', '\\sqrt{\\tfrac12}', '\\red{x}', '\\blue{x}'];
  const sources = [
    ...pieces.map((piece) => `ia + (${piece}, 2) < b`),
    ...['i', 'i1', 'i1+1', 'i1+1+1', 'd1+1', 'i\\unknown{', 'i\\text{a & b}', 'i\\vec{x}\\,\\cancel{y}'],
  ];
  assert.deepEqual(await misshapen(sources.flatMap((from) => sources.flatMap((to) => [from, to]))), []);
});

test("each of the lessons' displayed formulas turns into the next, and can be built in pieces", async () => {
  const sources = lessons.flatMap(({ id }) => {
    const scene = sceneOf(id);
    const steps = [0, ...scene.steps.map((_, i) => i + 1)];
    return steps.flatMap((step) => formulasOf(scene.working(step))).filter((source) => source[0] === 'd');
  });
  assert.ok(sources.length > 200);
  for (const most of [0, 60, 2000]) assert.deepEqual(await misshapen(sources, most), [], `pieces of ${most}`);
});
