import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { invalidEnum, invalidOperation, leftOut } from '../images/faults.js';
import type { TextureUnitState } from '../state/state.js';
import type { LevelShape } from './level.js';
import type { SampledTexture } from './sampled-texture.js';
import { TextureObject } from './texture-object.js';

const BINDINGS: Record<number, 'bound1D' | 'bound2D'> = {
  [GL.GL_TEXTURE_1D]: 'bound1D',
  [GL.GL_TEXTURE_2D]: 'bound2D',
};
const TARGETS = [GL.GL_TEXTURE_1D, GL.GL_TEXTURE_2D];

/** Where a unit keeps the name that is bound to a target. Ends the call if it is no target. */
function bindingOf(target: number): 'bound1D' | 'bound2D' {
  if (target === GL.GL_TEXTURE_3D || target === GL.GL_PROXY_TEXTURE_3D) leftOut('GL_TEXTURE_3D');
  const isCube = target >= GL.GL_TEXTURE_CUBE_MAP && target <= GL.GL_PROXY_TEXTURE_CUBE_MAP;
  if (isCube && target !== GL.GL_TEXTURE_BINDING_CUBE_MAP) leftOut('GL_TEXTURE_CUBE_MAP');
  return BINDINGS[target] ?? invalidEnum('target', target);
}

/** The texture objects of one `gl`. */
export class Textures {
  /** By proxy target: the levels that would have been accepted. */
  readonly proxies: Record<number, (LevelShape | undefined)[] | undefined> = {
    [GL.GL_PROXY_TEXTURE_1D]: [],
    [GL.GL_PROXY_TEXTURE_2D]: [],
  };
  readonly #context: Context;
  /** A name that is generated but has never been bound has no object. */
  readonly #named = new Map<number, TextureObject | undefined>();
  readonly #defaults: Record<number, TextureObject> = {};
  #lastName = 0;

  /** Reads nothing of `context` at once. */
  constructor(context: Context) {
    this.#context = context;
  }

  /** The unit that calls act on. */
  get activeUnit(): TextureUnitState {
    const { units, activeUnit } = this.#context.state.texture;
    return units[activeUnit];
  }

  /** The texture that a unit applies, or null if it has none enabled or that one is incomplete. */
  sampledBy(index: number): SampledTexture | null {
    const unit = this.#context.state.texture.units[index];
    if (!unit.enabled2D && !unit.enabled1D) return null;
    return this.boundTo(unit.enabled2D ? GL.GL_TEXTURE_2D : GL.GL_TEXTURE_1D, unit).sampled;
  }

  /** The object that is bound to a target. Ends the call if it is no target. */
  boundTo(target: number, unit = this.activeUnit): TextureObject {
    const object = this.#named.get(unit[bindingOf(target)]);
    if (object?.target === target) return object;
    this.#defaults[target] ??= new TextureObject(this.#context, 0, target);
    return this.#defaults[target];
  }

  /** The object of a name, if it has been bound and not deleted. */
  named(name: number): TextureObject | undefined {
    return this.#named.get(name);
  }

  /** Reserves a name that is not in use. */
  generate(): number {
    do this.#lastName++;
    while (this.#named.has(this.#lastName));
    this.#named.set(this.#lastName, undefined);
    return this.#lastName;
  }

  /** Binds any name, generated or not, to a target of the active unit. */
  bind(target: number, name: number): void {
    const binding = bindingOf(target);
    if (name) {
      const object = this.#named.get(name) ?? new TextureObject(this.#context, name, target);
      if (object.target !== target) invalidOperation(`texture ${name} was first bound to the other target`);
      this.#named.set(name, object);
    }
    this.activeUnit[binding] = name;
  }

  /** Frees a name and its object. Units that had it bound get the default texture. */
  delete(name: number): void {
    this.#named.get(name)?.dispose();
    this.#named.delete(name);
    this.#unbindDeleted();
  }

  /** Saves the parameters of the bound objects, for GL_TEXTURE_BIT. Call the result after restoring the bindings. */
  saveBound(): () => void {
    const bound = this.#context.state.texture.units.flatMap((unit) => TARGETS.map((each) => this.boundTo(each, unit)));
    const saved = bound.map((object) => structuredClone(object.parameters));
    return () => {
      bound.forEach((object, i) => {
        Object.assign(object.parameters, saved[i]);
        object.touch();
      });
      this.#unbindDeleted();
    };
  }

  #unbindDeleted(): void {
    for (const unit of this.#context.state.texture.units) {
      for (const target of TARGETS) {
        if (this.#named.get(unit[BINDINGS[target]])?.target !== target) unit[BINDINGS[target]] = 0;
      }
    }
  }
}
