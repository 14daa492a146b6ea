// Stands in for build/texts.ts in the page, where each chapter's texts come with its script.
// A language's pieces are parsed when it is next read.
import type { Language, Texts } from '../../widgets/text/types.ts';
import { loader } from './handover.ts';

const parsed: Texts = { en: {}, cs: {} };

function read(language: Language): Texts[Language] {
  for (const [name, bytes] of loader.pieces) {
    if (!name.startsWith(`${language}/`)) continue;
    Object.assign(parsed[language], JSON.parse(new TextDecoder().decode(bytes)));
    loader.pieces.delete(name);
  }
  return parsed[language];
}

export const texts: Texts = {
  get en() {
    return read('en');
  },
  get cs() {
    return read('cs');
  },
};
