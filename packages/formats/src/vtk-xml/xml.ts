// As much of XML as VTK writes. No library reads it in parts, or past the raw bytes that such a file may end with.
import { check } from '@triptych/core/internal';
import type { InputFile } from '../input/file.js';
import type { Job } from '../input/job.js';
import { MAX_DEPTH, MAX_FIELD_ARRAYS } from '../input/limits.js';
import { refuseByte, SECOND_FILE } from '../input/source.js';
import { excerpt, hasText, indexOfText } from '../text/encoding.js';

/** An element. Its text stays in the file. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  /** Where its tag starts, for messages. */
  readonly start: number;
  /** The stretches of text between its children that are not blank. */
  readonly texts: [start: number, end: number][];
}

/** A document, up to its appended data. */
export interface XmlDocument {
  readonly root: XmlElement;
  /** The first byte after the `_` that starts the appended data, if there is any. */
  readonly appendedStart?: number;
}

const MAX_TAG_BYTES = 1 << 16;
const WINDOW_BYTES = 1 << 20;

/** What is not an element, by how it starts and ends. A document type is passed declaration by declaration. */
const PASSED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
];

/** The only names that stand for something. Entities that a file declares are never expanded. */
const CHARACTERS: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The first child that has this name. */
export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

/** Reads the elements of a file. */
export async function readXml(file: InputFile, job: Job): Promise<XmlDocument> {
  const view = new FileWindow(file, job);
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  for (let at = 0, count = 0; !root || open.length; count++) {
    const parent = open.at(-1);
    const blank = await view.isBlankToTag(at);
    const start = await view.find('<', at);
    if (start < 0)
      refuseByte(file, file.size, `expected ${parent ? `</${parent.name}>` : 'an element'}, but the file ends`);
    if (!blank) parent?.texts.push([at, start]);
    if (count > 4 * MAX_FIELD_ARRAYS)
      refuseByte(file, start, `more than ${4 * MAX_FIELD_ARRAYS} tags`, 'limit-exceeded');

    const [tag, end] = await view.tag(start);
    at = end;
    if (!tag) continue;
    if (tag.startsWith('</')) {
      const wanted = parent ? `</${parent.name}>` : 'an element';
      if (tag.replace(/\s+>$/, '>') !== wanted) refuseByte(file, start, `expected ${wanted}, found ${check.show(tag)}`);
      open.pop();
      if (!open.length) await refuseSecondFile(file, at);
      continue;
    }
    const element = elementOf(tag, start);
    parent?.children.push(element);
    root ??= element;
    if (tag.endsWith('/>')) continue;
    if (element.name === 'AppendedData') return { root, appendedStart: (await view.find('_', at)) + 1 || file.size };
    if (open.push(element) > MAX_DEPTH) {
      refuseByte(file, start, `elements are nested more than ${MAX_DEPTH} deep`, 'limit-exceeded');
    }
  }
  return { root };
}

/** Refuses a file in which another starts soon after `end`, where its own data ends. */
export async function refuseSecondFile(file: InputFile, end: number): Promise<void> {
  const at = indexOfText(await file.slice(end, 1024), '<VTKFile');
  if (at >= 0) refuseByte(file, end + at, SECOND_FILE);
}

function elementOf(tag: string, start: number): XmlElement {
  const attributes = new Map<string, string>();
  for (const [, key, value] of tag.matchAll(/[\s"']([\w:.-]+)\s*=\s*(?=("[^"]*"|'[^']*'))/g)) {
    if (!attributes.has(key)) attributes.set(key, decodeCharacters(value.slice(1, -1)));
  }
  return { name: tag.slice(1).split(/[\s/>]/, 1)[0], attributes, children: [], start, texts: [] };
}

function decodeCharacters(text: string): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(lt|gt|amp|quot|apos));/gi, (whole, number, name) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (CHARACTERS[name] ?? whole),
  );
}

/** The part of the file that is being looked at. */
class FileWindow {
  readonly #file: InputFile;
  readonly #job: Job;
  #bytes: Uint8Array;
  #base = 0;

  constructor(file: InputFile, job: Job) {
    this.#file = file;
    this.#job = job;
    this.#bytes = file.head.bytes;
  }

  /** Where `text` next stands, or -1. */
  async find(text: string, start: number): Promise<number> {
    for (let from = start; ; ) {
      const bytes = await this.#from(from, text.length);
      const at = indexOfText(bytes, text);
      if (at >= 0) return from + at;
      if (from + bytes.length >= this.#file.size) return -1;
      from += bytes.length - text.length + 1;
    }
  }

  /** Whether only white space lies between `start` and a tag nearby. */
  async isBlankToTag(start: number): Promise<boolean> {
    return (await this.#from(start, 256)).find((byte) => byte > 0x20) === 0x3c;
  }

  /** The tag at `start`, which is empty if it is no element's, and its end. */
  async tag(start: number): Promise<[string, number]> {
    const opening = await this.#from(start, 16);
    const closing = PASSED.find(([text]) => hasText(opening, text))?.[1];
    const end = closing ? await this.find(closing, start + 2) : await this.#closingBracket(start);
    if (end < 0) refuseByte(this.#file, start, 'expected a whole tag, but it has no end');
    if (closing || hasText(opening, '<!')) return ['', end + 1];
    return [excerpt({ bytes: await this.#from(start, end + 1 - start) }, 0, end + 1 - start), end + 1];
  }

  async #closingBracket(start: number): Promise<number> {
    for (const length of [256, MAX_TAG_BYTES]) {
      const bytes = await this.#from(start, length);
      let quote = 0;
      for (let at = 1; at < Math.min(bytes.length, MAX_TAG_BYTES); at++) {
        const byte = bytes[at];
        if (quote) quote = byte === quote ? 0 : quote;
        else if (byte === 0x22 || byte === 0x27) quote = byte;
        // The declarations inside a document type start with a square bracket.
        else if (byte === 0x3e || byte === 0x5b) return start + at;
      }
    }
    return -1;
  }

  /** The bytes from `start` on: at least `least` of them, unless the file ends. */
  async #from(start: number, least: number): Promise<Uint8Array> {
    if (start < this.#base || Math.min(start + least, this.#file.size) > this.#base + this.#bytes.length) {
      await this.#job(start / this.#file.size);
      [this.#base, this.#bytes] = [start, await this.#file.slice(start, WINDOW_BYTES)];
    }
    return this.#bytes.subarray(start - this.#base);
  }
}
