// Brings an element from one formula to the next. Through a drag mostly digits change, and now and then a
// sign or a fraction, while building a large formula anew would take most of a frame.
import { setMathml } from './spoken-math.ts';
import type { Typeset } from './tex.ts';

const shown = new WeakMap<Element, { typeset: Typeset; nodes?: Node[] }>();
const built = new Map<Typeset, Element>();

/** An element of a skeleton, by its place in the outline. */
class Part {
  constructor(
    private readonly whole: Typeset,
    private readonly at: number,
  ) {}

  get html(): string {
    return this.whole.skeleton.slice(this.whole.outline[this.at], this.whole.outline[this.at + 1]);
  }

  get children(): Part[] {
    const { outline } = this.whole;
    const parts: Part[] = [];
    for (let at = this.at + 3; at < outline[this.at + 2]; at = outline[at + 2])
      parts.push(new Part(this.whole, at));
    return parts;
  }
}

const OPENING_TAG = /^<([^>]*?)(?: style="([^"]*)")?>/;

/** Gives `element` the structure of `to`. What it has to build anew has no texts yet. */
function reshape(element: Element, from: Part, to: Part): void {
  const [olds, news] = [from.children, to.children];
  const [before, after] = [OPENING_TAG.exec(from.html), OPENING_TAG.exec(to.html)];
  if (before?.[1] !== after?.[1] || olds.length === 0 || news.length === 0) {
    element.outerHTML = to.html;
    return;
  }
  if (after?.[2] === undefined) element.removeAttribute('style');
  else if (after[2] !== before?.[2]) element.setAttribute('style', after[2]);
  const { children } = element;
  if (olds.length === news.length) {
    for (let i = 0; i < news.length; i++)
      if (olds[i].html !== news[i].html) reshape(children[i], olds[i], news[i]);
    return;
  }
  while (news.length > 0 && olds.at(-1)?.html === news.at(-1)?.html) {
    olds.pop();
    news.pop();
  }
  let same = 0;
  while (same < news.length && olds[same]?.html === news[same].html) same++;
  for (let i = olds.length; i > same; i--) children[i - 1].remove();
  const added = news.slice(same).map(({ html }) => html);
  (children[same - 1] ?? element).insertAdjacentHTML(same ? 'afterend' : 'afterbegin', added.join(''));
}

function textNodes(element: Element): Node[] {
  const walker = document.createTreeWalker(
    element.querySelector('.katex-html') ?? element,
    NodeFilter.SHOW_TEXT,
  );
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** Appends the parts, no more than `most` characters at once. Yields each length before it is parsed. */
function* append(parent: Element, parts: Part[], most: number): Generator<number> {
  let run = '';
  function* flush(): Generator<number> {
    yield run.length;
    parent.insertAdjacentHTML('beforeend', run);
    run = '';
  }
  for (const part of parts) {
    const { html } = part;
    const children = html.length > most ? part.children : [];
    if (run && run.length + html.length > most) yield* flush();
    // The parser closes an opening tag by itself.
    run += children.length > 0 ? html.slice(0, html.indexOf('>') + 1) : html;
    if (children.length === 0) continue;
    yield* flush();
    yield* append(parent.children[parent.children.length - 1], children, most);
  }
  if (run) yield* flush();
}

/** Makes the formula's elements, which leaves `showTypeset` only to put them in place. Yields as `append`. */
export function* buildAhead(typeset: Typeset, most: number): Generator<number> {
  const holder = document.createElement('span');
  if (typeset.html.length <= most) {
    yield typeset.html.length;
    holder.innerHTML = typeset.html;
  } else {
    yield* append(holder, [new Part(typeset, 0)], most);
    for (const [i, node] of textNodes(holder).entries()) node.nodeValue = typeset.texts[i];
  }
  built.set(typeset, holder.children[0]);
}

export const isBuilt = (typeset: Typeset): boolean => built.has(typeset);

export const dropBuilt = (): void => built.clear();

function showHtml(element: Element, typeset: Typeset): void {
  const before = shown.get(element);
  const isReshaped = before?.typeset.skeleton !== typeset.skeleton;
  const ready = isReshaped && built.get(typeset);
  if (ready || !before) {
    if (ready) element.replaceChildren(ready);
    else element.innerHTML = typeset.html;
    built.delete(typeset);
    shown.set(element, { typeset });
    return;
  }
  if (isReshaped) reshape(element.children[0], new Part(before.typeset, 0), new Part(typeset, 0));
  const nodes = (!isReshaped && before.nodes) || textNodes(element);
  const { texts } = typeset;
  for (let i = 0; i < texts.length; i++)
    if (texts[i] !== (isReshaped ? nodes[i].nodeValue : before.typeset.texts[i]))
      nodes[i].nodeValue = texts[i];
  shown.set(element, { typeset, nodes });
}

export function showTypeset(element: Element, typeset: Typeset): void {
  if (shown.get(element)?.typeset === typeset) return;
  showHtml(element, typeset);
  setMathml(element, typeset.mathml);
}
