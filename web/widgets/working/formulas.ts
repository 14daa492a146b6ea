import { present } from '../lesson.ts';
import { displayed, inline } from '../text/formula.tsx';
import { formulasIn } from '../text/rich-text.tsx';
import type { Source } from '../text/tex.ts';
import type { Blocks } from './blocks.ts';

/** What `WorkingView` will typeset for these blocks, but for controls and custom blocks. */
export function formulasOf<State>(blocks: Blocks<State>): Source[] {
  return present(blocks).flatMap((block) => {
    switch (block.kind) {
      case 'text':
        return formulasIn(block.text);
      case 'math':
        return displayed(block.tex);
      case 'card':
        return formulasOf(block.blocks);
      case 'triangle':
        return block.columns.flat().flatMap((cell) => (cell.known ? [] : inline(cell.name)));
      case 'table':
        return [...block.head, ...block.rows.flat()].map(inline);
      default:
        return [];
    }
  });
}
