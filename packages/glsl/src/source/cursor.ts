import { fail, quote } from './faults.js';
import type { Token } from './lexer.js';

/** A parser's position among the tokens. */
export class Cursor {
  readonly #tokens: readonly Token[];
  #index = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  /** The token that comes next. */
  get next(): Token {
    return this.#tokens[this.#index];
  }

  /** The token so many after the next. */
  ahead(count: number): Token {
    return this.#tokens[Math.min(this.#index + count, this.#tokens.length - 1)];
  }

  /** Moves past the next token. */
  take(): Token {
    if (this.next.kind === 'end') this.unexpected('more');
    return this.#tokens[this.#index++];
  }

  /** Moves past the next token, if it is `text`. */
  accept(text: string): Token | undefined {
    return this.next.text === text ? this.take() : undefined;
  }

  /** Moves past `text`, which must come next. */
  expect(text: string): Token {
    return this.accept(text) ?? this.unexpected(quote(text));
  }

  /** One item or more, with commas between. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** Refuses the next token. */
  unexpected(wanted: string): never {
    const found = this.next.kind === 'end' ? 'the end of the source' : quote(this.next.text);
    return fail(this.next, `expected ${wanted}, but found ${found}`);
  }
}
