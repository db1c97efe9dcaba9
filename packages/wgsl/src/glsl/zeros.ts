import { type Data, holdsArray } from '../semantics/types.js';
import { localName, type Writer } from './writer.js';

/** The value of `type` whose components are all zero. The type holds no array. */
function zeroOf(type: Data, writer: Writer): string {
  if (type.name === 'f32') return '0.';
  return `${writer.type(type)}(${type.kind === 'struct' ? type.members.map((each) => zeroOf(each.type, writer)) : 0})`;
}

/** Statements that set `target` to zero. WebGL promises to do that for a new variable, but on Adreno it does not. */
export function writeZeros(target: string, type: Data, writer: Writer): string {
  if (type.kind === 'numeric' || !holdsArray(type)) return `${target}=${zeroOf(type, writer)};`;
  if (type.kind === 'struct') {
    return type.members.map((member, i) => writeZeros(`${target}.${localName(i)}`, member.type, writer)).join('');
  }
  const i = writer.local();
  return `for(int ${i}=0;${i}<${type.count};${i}++){${writeZeros(`${target}[${i}]`, type.element, writer)}}`;
}
