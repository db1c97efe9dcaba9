// A program's uniforms and textures as the device level binds them: by their own names, in group 0.
import { samplersOf } from '../link/samplers.js';
import { partTypeOf, type Step } from '../semantics/parts.js';
import type { Variable } from '../semantics/program.js';
import { holdsSampler, type Numeric, numeric, type Type } from '../semantics/types.js';
import { quote, refuseLink } from '../source/faults.js';
import type { Host, Lookup } from '../wgsl/module.js';
import { numericName, resized, sideOf } from '../wgsl/names.js';

/** The member of `uniforms` that tells `gl_FragCoord` where the bottom is. */
export const TARGET_HEIGHT = 'gl_TargetHeight';

/** The type in which a scalar, vector or matrix is stored. WGSL stores no bool, and keeps elements 16 bytes apart. */
function storedAs({ scalar, rows, columns }: Numeric, inArray: boolean): Numeric {
  return numeric(scalar === 'bool' ? 'uint' : scalar, inArray && columns === 1 && rows < 3 ? 4 : rows, columns);
}

/** Declares the bindings, and reads them. */
export class Bindings implements Host {
  readonly #declarations: string[] = [];
  readonly #textures: string[];
  #count = 0;

  constructor(uniforms: readonly Variable[], needsHeight: boolean) {
    const values = uniforms.filter(({ type, block }) => !block && !holdsSampler(type));
    const members = [...values, ...(needsHeight ? [{ name: TARGET_HEIGHT, type: numeric('float') }] : [])];
    if (members.length) this.#bind('<uniform>', 'uniforms', this.#struct(members));
    for (const { name, type, block } of uniforms) if (block) this.#bind('<uniform>', name, this.#typeName(type));
    this.#textures = samplersOf(uniforms).map(({ name, type, variable }) => {
      if (type.name !== 'sampler2D' || variable.type.kind !== 'sampler') {
        refuseLink(`${quote(name)} must be a lone sampler2D at the device level; triptych/gl21 takes the others`);
      }
      this.#bind('', name, 'texture_2d<f32>');
      this.#bind('', `${name}Sampler`, 'sampler');
      return name;
    });
  }

  get text(): string {
    return this.#declarations.join('\n');
  }

  uniform(variable: Variable, steps: readonly Step[], wanted: Numeric): string {
    let [text, type, rows] = [variable.block ? variable.name : `uniforms.${variable.name}`, variable.type, wanted.rows];
    for (const step of steps) {
      text += type.kind === 'struct' ? `.${type.members[+step].name}` : `[${step}]`;
      rows = type.kind === 'numeric' ? sideOf(type) : storedAs(wanted, type.kind === 'array').rows;
      type = partTypeOf(type, step);
    }
    return `${numericName(wanted)}(${resized(text, rows, wanted.rows)})`;
  }

  lookup(sampler: number, { kind, coordinates, offset, dx, dy, level }: Lookup): string {
    const image = this.#textures[sampler];
    const place = offset ? `${coordinates}.xy + ${offset}.xy` : `${coordinates}.xy`;
    if (kind === 'size') return `vec3i(vec2i(textureDimensions(${image}, ${level})), 1)`;
    if (kind === 'texel') return `textureLoad(${image}, ${place}, ${level})`;
    if (offset) refuseLink('a texture function with an offset needs triptych/gl21');
    const [name, rest] =
      kind === 'gradients' ? ['Grad', `${dx}.xy, ${dy}.xy`] : [kind === 'bias' ? 'Bias' : 'Level', level];
    return `textureSample${name}(${image}, ${image}Sampler, ${place}, ${rest})`;
  }

  #bind(space: string, name: string, type: string): void {
    this.#declarations.push(`@group(0) @binding(${this.#count++}) var${space} ${name}: ${type};`);
  }

  #typeName(type: Type, inArray = false): string {
    if (type.kind === 'array') return `array<${this.#typeName(type.element, true)}, ${type.length}>`;
    return type.kind === 'struct' ? this.#struct(type.members) : numericName(storedAs(type as Numeric, inArray));
  }

  #struct(members: readonly { readonly name: string; readonly type: Type }[]): string {
    const texts = members.map(
      ({ name, type }, i) => `${i && type.kind === 'numeric' ? '' : '@align(16) '}${name}: ${this.#typeName(type)}`,
    );
    const name = `glsl_Uniforms${this.#declarations.length}`;
    this.#declarations.push(`struct ${name} { ${texts.join(', ')} }`);
    return name;
  }
}
