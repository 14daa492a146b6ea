// Which texts come with which of the page's scripts.
import { order } from '../../web/lessons/order.ts';
import { type Bundle, languages } from '../../web/widgets/text/types.ts';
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

export function textsByScript(): (script: string) => Piece[] {
  const texts = languages.map((language) => {
    const late: Bundle = Object.assign(
      {},
      ...lateFolders.map((folder) => collectBundles(`web/${folder}`, language).shared),
    );
    const { shared, ...lessons } = collectBundles('web', language);
    const early = Object.fromEntries(Object.entries(shared).filter(([key]) => !Object.hasOwn(late, key)));
    return {
      language,
      lessons,
      shared: new Map([
        ['main', early],
        ['rest', late],
      ]),
    };
  });
  return (script) =>
    texts.map(({ language, lessons, shared }) => {
      const own = Object.fromEntries((order[script] ?? []).map((id) => [id, lessons[id]]));
      return [`${language}/${script}`, JSON.stringify({ ...own, shared: shared.get(script) })];
    });
}
