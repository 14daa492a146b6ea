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

const proseKeys = ['intro', 'why'];

/** Nor does a figure need these of a lesson's texts: its prose, and the words of its working. */
export const isProseKey = (key: string): boolean => proseKeys.includes(key) || key.startsWith('step.');

const keeping = (bundle: Bundle, keeps: (key: string) => boolean): Bundle =>
  Object.fromEntries(Object.entries(bundle).filter(([key]) => keeps(key)));

/** For each script that brings any, its bundles by their ids. */
function textsIn(language: Language): Record<string, Record<string, Bundle>> {
  const late: Bundle = Object.assign(
    {},
    ...lateFolders.map((folder) => collectBundles(`web/${folder}`, language).shared),
  );
  const { shared, ...lessons } = collectBundles('web', language);
  const ofLessons = (ids: string[], isProse: boolean): Record<string, Bundle> =>
    Object.fromEntries(ids.map((id) => [id, keeping(lessons[id], (key) => isProseKey(key) === isProse)]));
  return {
    main: { shared: keeping(shared, (key) => !Object.hasOwn(late, key)) },
    ...Object.fromEntries(Object.entries(order).map(([chapter, ids]) => [chapter, ofLessons(ids, false)])),
    rest: { ...ofLessons(Object.values(order).flat(), true), shared: late },
  };
}

/** By each script's name, the texts that it needs and then the script, as the loader unpacks in order. */
export function withTexts(scripts: Map<string, string>): Record<string, Piece[]> {
  const texts = languages.map((language) => ({ language, byScript: textsIn(language) }));
  const lateKeys = [...Object.keys(texts[0].byScript.rest.shared), ...proseKeys];
  const entries = [...scripts].map(([name, script]): [string, Piece[]] => {
    const isNamed = (key: string): boolean => [...'"`'].some((quote) => script.includes(quote + key + quote));
    const tooEarly = name !== 'rest' && lateKeys.find(isNamed);
    if (tooEarly)
      throw new BuildError(`The script '${name}' reads the text '${tooEarly}', which comes after it.`);
    const own = texts
      .filter(({ byScript }) => byScript[name])
      .map(({ language, byScript }): Piece => [`${language}/${name}`, JSON.stringify(byScript[name])]);
    return [name, [...own, [`script/${name}`, script]]];
  });
  return Object.fromEntries(entries);
}
