import { isData } from '../semantics/types.js';
import { quote } from '../syntax/source.js';
import { atom, type Code, call, infix } from './code.js';
import type { Operation } from './operators.js';
import type { Writer } from './writer.js';

/** Writes a call of a texture function. `args` leaves out the texture and the sampler. */
export function writeTextureCall(node: Operation, args: readonly Code[], writer: Writer): Code {
  const { name, at } = node;
  const { es3 } = writer;
  const inVertex = writer.target.stage === 'vertex';
  const sampler = samplerOf(node, writer);
  const [first, second] = args;
  if (inVertex) writer.need('vertex-textures', at, 'a vertex entry reads a texture; use attributes or uniforms');

  if (name === 'textureLoad') {
    writer.need('glsl-300', at, "`textureLoad` reads by texel; sample at the texel's centre with a nearest filter");
    return call('texelFetch', sampler, call('ivec2', first), call('int', second));
  }
  if (name === 'textureDimensions') {
    writer.need('glsl-300', at, "`textureDimensions` asks for a texture's size; pass the size in a uniform");
    return call('uvec2', call('textureSize', sampler, first ? call('int', first) : atom('0')));
  }
  if (name === 'textureSample' || name === 'textureSampleBias') {
    writer.requireFragment(quote(name), at, 'use textureSampleLevel');
    const sample = es3 ? 'texture' : 'texture2D';
    if (!second) return call(sample, sampler, atom(`${first.text} ${writer.supersampling('B_')}`));
    return call(sample, sampler, first, infix(second, '+', atom(`(${writer.supersampling('S_')}-1.)`)));
  }
  const kind = name === 'textureSampleLevel' ? 'Lod' : 'Grad';
  if (!inVertex) writer.need('texture-lod', at, `${quote(name)} chooses the level of detail; use textureSample`);
  else if (kind === 'Grad') writer.need('glsl-300', at, 'a vertex entry samples by gradients; use textureSampleLevel');
  return call(es3 ? `texture${kind}` : `texture2D${kind}${inVertex ? '' : 'EXT'}`, sampler, ...args);
}

function samplerOf(node: Operation, writer: Writer): Code {
  const { samplings } = writer.target.shared;
  const key = node.args
    .flatMap((arg) => (arg.kind === 'variable' && !isData(arg.type) ? arg.variable.name : []))
    .join(' ');
  if (!samplings.has(key)) samplings.set(key, samplings.size);
  const name = `tp_t${samplings.get(key)}`;
  writer.use({ section: 'interface', text: `uniform highp sampler2D ${name};` });
  return atom(name);
}
