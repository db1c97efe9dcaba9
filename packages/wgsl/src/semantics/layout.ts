import { type ArrayInfo, type StructInfo, type TypeInfo, WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import { fail, type Place, quote } from '../syntax/source.js';
import { type Data, type Member, type Numeric, numeric, type Struct } from './types.js';

/** Where the parts of a value lie in a uniform buffer, in bytes. A matrix has its columns as elements. */
export type Layout = { readonly size: number } & (
  | { readonly kind: 'vector'; readonly type: Numeric }
  | {
      readonly kind: 'elements';
      readonly type: Data;
      readonly count: number;
      readonly stride: number;
      readonly element: Layout;
    }
  | { readonly kind: 'members'; readonly type: Struct; readonly members: readonly { offset: number; layout: Layout }[] }
);

/** WebGPU's largest portable uniform binding. */
const MAX_SIZE = 65_536;

/** Lays out a uniform, and refuses what WGSL does not allow in one. */
export function layOut(type: Data, at: Place): Layout {
  // The library is shown resolved declarations only, as it misreads some expressions and aliases.
  const structs = new Map<Struct, string>();
  const spelled = spell(type, structs, at);
  const source = `${[...structs.values()].join('')} @group(0) @binding(0) var<uniform> u: ${spelled};`;
  const layout = read(type, new WgslReflect(source).uniforms[0].type, at);
  if (layout.size > MAX_SIZE) fail(at, `this uniform has ${layout.size} bytes, past ${MAX_SIZE}; use a texture`);
  return layout;
}

/** Calls `visit` with each scalar or vector in `layout`, and its offset. */
export function eachVector(layout: Layout, offset: number, visit: (type: Numeric, offset: number) => void): void {
  if (layout.kind === 'vector') visit(layout.type, offset);
  else if (layout.kind === 'members')
    for (const each of layout.members) eachVector(each.layout, offset + each.offset, visit);
  else for (let i = 0; i < layout.count; i++) eachVector(layout.element, offset + i * layout.stride, visit);
}

/** `size`, rounded up to whole vec4s. */
export function paddedSize(size: number): number {
  return Math.ceil(size / 16) * 16;
}

function spell(type: Data, structs: Map<Struct, string>, at: Place): string {
  if (type.kind === 'array') return `array<${spell(type.element, structs, at)}, ${type.count}>`;
  if (type.kind === 'numeric')
    return type.scalar === 'bool' ? fail(at, 'a uniform cannot hold bool; use u32') : type.name;
  if (!structs.has(type)) {
    const members = type.members.map(({ align, size, ...member }, i) => {
      const attributes = `${align ? `@align(${align})` : ''} ${size ? `@size(${size})` : ''}`;
      return `${attributes} m${i}: ${spell(member.type, structs, member.at)}`;
    });
    structs.set(type, `struct S${type.id} { ${members.join(', ')} }\n`);
  }
  return `S${type.id}`;
}

function read(type: Data, info: TypeInfo, at: Place): Layout {
  if (type.kind === 'numeric') return numericLayout(type);
  if (type.kind === 'array') {
    const { stride, format } = info as ArrayInfo;
    if (stride % 16) {
      fail(
        at,
        `the elements of ${type.name} are ${stride} bytes apart, and a uniform needs a multiple of 16; use vec4f, or pad the struct`,
      );
    }
    const { count } = type;
    return { kind: 'elements', type, size: count * stride, count, stride, element: read(type.element, format, at) };
  }
  let free = 0;
  const members = (info as StructInfo).members.map(({ offset, type: inner }, i) => {
    const member = type.members[i];
    const layout = read(member.type, inner, member.at);
    checkPlacement(member, layout, offset, free);
    free = offset + (member.type.kind === 'struct' ? paddedSize(layout.size) : layout.size);
    return { offset, layout };
  });
  return { kind: 'members', type, size: info.size, members };
}

function numericLayout(type: Numeric): Layout {
  const { rows, columns } = type;
  if (columns === 1) return { kind: 'vector', type, size: 4 * rows };
  const stride = rows === 2 ? 8 : 16;
  const element = numericLayout(numeric(type.scalar, rows));
  return { kind: 'elements', type, size: columns * stride, count: columns, stride, element };
}

function checkPlacement({ at, name, type, size, align }: Member, layout: Layout, offset: number, free: number): void {
  if (size !== undefined && size < layout.size) fail(at, `${quote(name)} needs a \`@size\` of ${layout.size} or more`);
  const alignment = type.kind !== 'numeric' || type.rows > 2 ? 16 : 4 * type.rows;
  if (offset % alignment || offset < free || (type.kind === 'numeric' && align && align < alignment)) {
    fail(at, `${quote(name)} cannot start at byte ${offset} of a uniform; give it \`@align(16)\``);
  }
}
