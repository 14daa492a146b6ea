import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { alike } from '../../figure/alike.ts';
import type { Blocks } from '../../widgets/working/blocks.ts';
import type { Session } from '../session/session.ts';
import { nextFrame } from './use-throttled.ts';

/** In motion, takes over one changed block a frame, which shares the work out among the frames. */
export function useBlockByBlock(wanted: Blocks<object>, session: Session): Blocks<object> {
  const [, refresh] = useState(0);
  const { current: shown } = useRef({ blocks: wanted, next: 0 });
  const isAtOnce = !session.isInMotion() || shown.blocks.length !== wanted.length;
  const stale = isAtOnce ? [] : [...wanted.keys()].filter((i) => !alike(wanted[i], shown.blocks[i], true));
  // In turn, so that on a slow device the last block is not starved by the first.
  const taken = stale.find((i) => i >= shown.next) ?? stale[0];
  shown.blocks = wanted.map((block, i) => (i !== taken && stale.includes(i) ? shown.blocks[i] : block));
  shown.next = stale.length > 1 ? taken + 1 : 0;
  useLayoutEffect(() => {
    if (stale.length > 1) nextFrame().then(() => refresh((count) => count + 1));
  });
  return shown.blocks;
}
