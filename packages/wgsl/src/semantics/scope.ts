import type { Token } from '../syntax/lexer.js';
import { fail, type Nesting, type Place, quote } from '../syntax/source.js';
import type { BuiltinCall, Expression } from './program.js';
import type { Type } from './types.js';

/** What a name stands for. A function is given its call's arguments, and checks them. */
export type Meaning =
  | { readonly kind: 'value'; readonly value: Expression }
  | { readonly kind: 'type'; readonly type: Type }
  | { readonly kind: 'function'; readonly call: (args: readonly Expression[], at: Place) => Expression };

/** What all the scopes of a module share. */
export interface Surroundings {
  readonly nesting: Nesting;
  readonly builtinCalls: BuiltinCall[];
  readonly memberUses: Map<number, number>;
  /** The meaning of a module-scope name. */
  find(name: Token): Meaning | undefined;
  /** Counts work against the module's allowance, because a short source can ask for a vast amount. */
  spend(steps: number, at: Place): void;
}

/** The function being checked. */
export interface Owner {
  readonly result: Type;
  hasEffects: boolean;
}

/** The names that one block declares. */
export class Scope {
  readonly module: Surroundings;
  readonly owner?: Owner;
  readonly #parent?: Scope;
  readonly #names = new Map<string, Meaning>();
  readonly #forbidden = new Map<string, string>();

  constructor(module: Surroundings, owner?: Owner, parent?: Scope) {
    this.module = module;
    this.owner = owner;
    this.#parent = parent;
  }

  /** A scope inside this one. */
  inner(): Scope {
    return new Scope(this.module, this.owner, this);
  }

  /** Makes `name` stand for `value`. */
  declare(name: Token, value: Expression): void {
    if (this.#names.has(name.text)) fail(name, `${quote(name.text)} is declared twice; rename one`);
    this.#names.set(name.text, { kind: 'value', value });
  }

  /** Refuses any use of `name` from here, for `reason`. */
  forbid(name: Token, reason: string): void {
    this.#forbidden.set(name.text, reason);
  }

  /** The nearest declaration of `name`. What WGSL itself declares is not found here. */
  find(name: Token): Meaning | undefined {
    const reason = this.#forbidden.get(name.text);
    if (reason) fail(name, `${quote(name.text)} cannot be used here: ${reason}`);
    return this.#names.get(name.text) ?? (this.#parent ?? this.module).find(name);
  }
}
