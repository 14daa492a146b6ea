// XML as plain data. Nothing outside the text is ever loaded, and entities expand only once.
import { checkCount, checkExpansion, fault, fileLimits, matchCount } from '../report.ts';
import { isPause, stage } from '../steps.ts';
import { lineCounter } from '../text.ts';
import type { Steps } from '../types.ts';

const TAG = /<\/?[^\s<>/="']+/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
/** Bounded, so that the engine's stack is. */
const ATTRIBUTES = /(?:\s*[^\s<>/="']+\s*=\s*(?:"[^"]*"|'[^']*')){1,64}/y;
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
  /** Of a style sheet only. */
  text = '';

  constructor(
    readonly name: string,
    readonly line: number,
    /** The attributes, or the document and where they stand in it. */
    private given: string | Map<string, string>,
    private readonly from: number,
    private readonly to: number,
  ) {}

  get attributes(): Map<string, string> {
    if (typeof this.given === 'string') this.given = attributesOf(this.given.slice(this.from, this.to));
    return this.given;
  }

  /** The id, without parsing attributes that cannot hold one. */
  get id(): string | undefined {
    return typeof this.given === 'string' && !this.given.slice(this.from, this.to).includes('id')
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
  let ampersand = source.indexOf('&');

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
  const passEnd = (): boolean => {
    const length = source[at] === '>' ? 1 : source.startsWith('/>', at) ? 2 : 0;
    at += length;
    return length > 0 || pass(TAG_END);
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
    const from = at;
    while (!passEnd()) if (!pass(ATTRIBUTES)) throw broken();
    if (ampersand >= 0 && ampersand < from) ampersand = source.indexOf('&', from);
    // An entity means what has been declared so far.
    const attributes =
      ampersand >= 0 && ampersand < at ? attributesOf(source.slice(from, at), expand) : source;
    if (closes && open.pop()?.element.name !== name) throw broken();
    if (closes) return;
    const element = new XmlElement(name, line, attributes, from, at);
    checkCount(++elements);
    if (keeps) {
      open[open.length - 1]?.children.push(element);
      all.push(element);
    }
    if (source[at - 2] === '/') return;
    const children: XmlElement[] = [];
    element.children = children;
    open.push({ element, children });
  }

  for (let count = 0, next = source.indexOf('<'); next >= 0; next = source.indexOf('<', at)) {
    if (isPause(count++)) yield at / source.length;
    const parent = open.at(-1)?.element;
    const sheet = parent?.name.endsWith('style') ? parent : undefined;
    if (sheet) sheet.text += source.slice(at, next).trim();
    at = next;
    if (source[at + 1] !== '!' && source[at + 1] !== '?') {
      readTag();
      continue;
    }
    const [start, end] = SPANS.find(([mark]) => source.startsWith(mark, at)) ?? [];
    if (start) {
      const stop = source.indexOf(end, at + start.length);
      if (stop < 0) throw broken();
      if (sheet && end === ']]>') sheet.text += source.slice(at + start.length, stop);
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
