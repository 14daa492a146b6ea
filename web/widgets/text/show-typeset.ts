import type { Typeset } from './tex.ts';

const shown = new WeakMap<Element, { typeset: Typeset; nodes?: Node[] }>();

function textNodes(element: Element): Node[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** Where only the texts have changed, as through most of a drag, the elements stay. */
export function showTypeset(element: Element, typeset: Typeset): void {
  const before = shown.get(element);
  if (before?.typeset.skeleton !== typeset.skeleton) {
    element.innerHTML = typeset.html;
    shown.set(element, { typeset });
    return;
  }
  const nodes = before.nodes ?? textNodes(element);
  const { texts } = typeset;
  for (let i = 0; i < texts.length; i++)
    if (texts[i] !== before.typeset.texts[i]) nodes[i].nodeValue = texts[i];
  shown.set(element, { typeset, nodes });
}
