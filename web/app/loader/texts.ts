// Stands in for build/texts.ts in the page, where each chapter's texts come with its script.
// A language's pieces are parsed when it is next read.
import { type Language, languages, type Texts } from '../../widgets/text/types.ts';
import { loader } from './handover.ts';

const parsed: Texts = { en: {}, cs: {} };

function read(language: Language): Texts[Language] {
  for (const [name, bytes] of loader.pieces) {
    if (!name.startsWith(`${language}/`)) continue;
    const bundles: Texts[Language] = JSON.parse(new TextDecoder().decode(bytes));
    // In place, as translators hold on to their bundles, of which `rest` brings more.
    for (const [id, bundle] of Object.entries(bundles))
      parsed[language][id] = Object.assign(parsed[language][id] ?? {}, bundle);
    loader.pieces.delete(name);
  }
  return parsed[language];
}

/** Translators that were made before `rest` came do not ask for their language again. */
export function readLateTexts(): void {
  for (const language of languages) if (parsed[language].shared) read(language);
}

export const texts: Texts = {
  get en() {
    return read('en');
  },
  get cs() {
    return read('cs');
  },
};
