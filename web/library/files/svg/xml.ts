// XML as plain data. Nothing outside the text is ever loaded, and entities expand only once.
import { checkCount, checkExpansion, fault, fileLimits, matchCount } from '../report.ts';
import { isPause, stage } from '../steps.ts';
import { lineCounter } from '../text.ts';
import type { Steps } from '../types.ts';

const TAG = /<\/?[^\s<>/="']+/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*\/?>/y;
const ENTITY = /<!ENTITY\s+([^\s<>]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/y;
// A DOCTYPE is passed over up to its subset, whose declarations then come one by one.
const DECLARATION = /<![^<>[]*[>[]/y;
const SPANS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
];

const predefined = Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" });

function attributesOf(text: string, expand = (value: string): string => value): Map<string, string> {
  const attributes = new Map<string, string>();
  ATTRIBUTE.lastIndex = 0;
  for (let found = ATTRIBUTE.exec(text); found; found = ATTRIBUTE.exec(text))
    attributes.set(found[1], expand(found[2] ?? found[3]));
  return attributes;
}

const NO_CHILDREN: readonly XmlElement[] = [];

/** Its attributes are parsed when they are first asked for, so that elements can be counted cheaply. */
export class XmlElement {
  children = NO_CHILDREN;
  text = '';

  constructor(
    readonly name: string,
    readonly line: number,
    private given: string | Map<string, string>,
  ) {}

  get attributes(): Map<string, string> {
    if (typeof this.given === 'string') this.given = attributesOf(this.given);
    return this.given;
  }

  /** The id, without parsing attributes that cannot hold one. */
  get id(): string | undefined {
    return typeof this.given === 'string' && !this.given.includes('id')
      ? undefined
      : this.attributes.get('id');
  }
}

export const escapeXml = (text: string): string =>
  text.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Without `keeps`, the elements are only counted. */
function* scan(source: string, keeps: boolean): Steps<XmlElement[]> {
  const entities = new Map(predefined);
  const lineAt = lineCounter(source);
  const all: XmlElement[] = [];
  const open: { element: XmlElement; children: XmlElement[] }[] = [];
  let [at, expanded, elements] = [0, 0, 0];
  let name = '';

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const pass = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const matches = pattern.test(source);
    if (matches) at = pattern.lastIndex;
    return matches;
  };
  const broken = (): Error => fault('file-bad-xml', { line: lineAt(at) });
  const expand = (value: string): string =>
    value.replace(/&(#?[\w.-]+);/g, (whole, name: string) => {
      const code = name[0] === '#' ? Number(`0${name.slice(1)}`) : Number.NaN;
      const text = code <= 0x10ffff ? String.fromCodePoint(code) : (entities.get(name) ?? whole);
      expanded += text.length;
      checkExpansion(expanded, fileLimits.bytes);
      return text;
    });

  function readTag(): void {
    const line = lineAt(at);
    const closes = source[at + 1] === '/';
    const nameAt = at + (closes ? 2 : 1);
    if (!pass(TAG)) throw broken();
    // Neighbours mostly have the same name, and can share one string.
    if (at - nameAt !== name.length || !source.startsWith(name, nameAt)) name = source.slice(nameAt, at);
    while (pass(ATTRIBUTE));
    const text = source.slice(nameAt + name.length, at);
    // An entity means what has been declared so far.
    const attributes = text.includes('&') ? attributesOf(text, expand) : text;
    if (!pass(TAG_END) || (closes && open.pop()?.element.name !== name)) throw broken();
    if (closes) return;
    const element = new XmlElement(name, line, attributes);
    checkCount(++elements);
    if (keeps) open.at(-1)?.children.push(element);
    if (keeps) all.push(element);
    if (source[at - 2] === '/') return;
    const children: XmlElement[] = [];
    element.children = children;
    open.push({ element, children });
  }

  for (let count = 0, next = source.indexOf('<'); next >= 0; next = source.indexOf('<', at)) {
    if (isPause(count++)) yield at / source.length;
    const parent = open.at(-1)?.element;
    if (parent) parent.text += source.slice(at, next).trim();
    at = next;
    if (source[at + 1] !== '!' && source[at + 1] !== '?') {
      readTag();
      continue;
    }
    const [start, end] = SPANS.find(([mark]) => source.startsWith(mark, at)) ?? [];
    if (start) {
      const stop = source.indexOf(end, at + start.length);
      if (stop < 0) throw broken();
      if (parent && end === ']]>') parent.text += source.slice(at + start.length, stop);
      at = stop + end.length;
      continue;
    }
    const entity = take(ENTITY);
    if (entity) entities.set(entity[1], entity[2] ?? entity[3]);
    else if (!pass(DECLARATION)) readTag();
  }
  if (open.length > 0) throw fault('file-cut-short', { line: lineAt(at) });
  return all;
}

/** Returns every element in document order. */
export function* parseXml(source: string): Steps<XmlElement[]> {
  const mayBeCrowded = matchCount(source, /<[^/!?]/g, fileLimits.items) > fileLimits.items;
  if (mayBeCrowded) yield* stage(0, 0, scan(source, false));
  return yield* scan(source, true);
}
