// Which texts come with which of the page's scripts.
import { order } from '../../web/lessons/order.ts';
import { type Bundle, type Language, languages } from '../../web/widgets/text/types.ts';
import { BuildError } from '../build-error.ts';
import { collectBundles } from '../texts/collect.ts';
import type { Piece } from './pack.ts';

/** Only what web/app/rest.ts brings reads the texts in these folders. */
const lateFolders = [
  'app/import',
  'app/lecture',
  'app/practice',
  'app/studio',
  'app/worksheet',
  'widgets/files',
];

function textsIn(language: Language): { early: Bundle; late: Bundle; lessons: Record<string, Bundle> } {
  const late: Bundle = Object.assign(
    {},
    ...lateFolders.map((folder) => collectBundles(`web/${folder}`, language).shared),
  );
  const { shared, ...lessons } = collectBundles('web', language);
  const early = Object.fromEntries(Object.entries(shared).filter(([key]) => !Object.hasOwn(late, key)));
  return { early, late, lessons };
}

/** Each script after the texts that it needs, so that the loader can stop at any of them. */
export function withTexts(scripts: Map<string, string>): Piece[][] {
  const texts = languages.map((language) => ({ language, ...textsIn(language) }));
  return [...scripts].map(([name, script]) => {
    const tooEarly = name !== 'rest' && Object.keys(texts[0].late).find((key) => script.includes(`"${key}"`));
    if (tooEarly)
      throw new BuildError(`The script '${name}' reads the text '${tooEarly}', which comes after it.`);
    const own = texts.map(({ language, early, late, lessons }): Piece => {
      const bundles = Object.fromEntries((order[name] ?? []).map((id) => [id, lessons[id]]));
      const shared = { main: early, rest: late }[name];
      return [`${language}/${name}`, JSON.stringify({ ...bundles, shared })];
    });
    return [...own, [`script/${name}`, script]];
  });
}
