import { RESERVED, type Token } from './lexer.js';
import { fail, Nesting, quote } from './source.js';

/** A parser's position among the tokens. */
export class Cursor {
  readonly nesting = new Nesting();
  readonly #tokens: Token[];
  #index = 0;
  #taken: Token[] = [];

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
  }

  /** The token that comes next. */
  get next(): Token {
    return this.#tokens[this.#index];
  }

  /** Moves past the next token. */
  take(): Token {
    const token = this.next;
    if (token.kind === 'end') this.unexpected('more');
    this.#index++;
    this.#taken.push(token);
    return token;
  }

  /** Moves past the next token, if it is `text`. */
  accept(text: string): Token | undefined {
    return this.next.text === text ? this.take() : undefined;
  }

  /** Moves past `text`, which must come next. */
  expect(text: string): Token {
    return this.accept(text) ?? this.unexpected(quote(text));
  }

  /** Moves past a name, which must come next. */
  name(): Token {
    const { kind, text } = this.next;
    if (kind !== 'word') this.unexpected('a name');
    if (RESERVED.has(text) || text.startsWith('__')) {
      fail(this.next, `expected a name, but WGSL reserves ${quote(text)}; choose another`);
    }
    return this.take();
  }

  /** Items with commas between, up to and including `closer`. */
  list<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#close(closer)) {
      items.push(item());
      if (this.#close(closer)) break;
      if (!this.accept(',')) this.unexpected(`\`,\` or ${quote(closer)}`);
    }
    return items;
  }

  /** The tokens taken since the last call. */
  drain(): Token[] {
    const taken = this.#taken;
    this.#taken = [];
    return taken;
  }

  /** Refuses the next token. */
  unexpected(wanted: string): never {
    const found = this.next.kind === 'end' ? 'the end of the source' : quote(this.next.text);
    return fail(this.next, `expected ${wanted}, but found ${found}`);
  }

  /** The `>` that ends a template may be the first character of `>>` or `>=`. */
  #close(closer: string): boolean {
    const token = this.next;
    if (token.text === closer || !token.text.startsWith(closer)) return !!this.accept(closer);
    this.#taken.push({ ...token, text: closer });
    this.#tokens[this.#index] = {
      ...token,
      text: token.text.slice(1),
      offset: token.offset + 1,
      column: token.column + 1,
    };
    return true;
  }
}
