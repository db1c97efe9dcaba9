import { allocate } from '../input/allocate.js';
import { checkPointCount } from '../mesh/mesh-dataset.js';
import { faultOfCoordinate } from '../mesh/positions.js';
import { type GmshStream, RECORDS_PER_PIECE } from './stream.js';
import { indexByTag } from './tag-index.js';

/** The nodes of a Gmsh file. */
export interface Nodes {
  readonly positions: Float64Array;
  /** The index of the node with a tag, or -1. */
  indexOf(tag: number): number;
}

/** Reads `$Nodes`; or version 2's `$ParametricNodes`, in which each goes on with its place on its entity. */
export async function readNodes(stream: GmshStream, parametric: boolean): Promise<Nodes> {
  const { values, version, tagType } = stream;
  const runs = version < 4 ? 1 : stream.size('blocks of nodes');
  const count = version < 4 ? stream.textSize('nodes') : stream.size('nodes');
  if (version > 4) stream.pass(2, tagType);
  checkPointCount(stream.cursor, count);
  values.require(4 * count, 28 * count, `${count} nodes`);
  const tags = allocate(Float64Array, count);
  const positions = allocate(Float64Array, 3 * count);

  let node = 0;
  for (let run = 0; run < runs; run++) {
    const [length, parameters] = version < 4 ? [count, 0] : readRunHeader(stream);
    const end = node + length;
    if (end > count) values.refuse(`expected ${count} nodes, found more`);
    if (version > 4) await values.fill(tags.subarray(node, end), tagType, 'the tags of nodes');
    for (; node < end; node++) {
      if (version <= 4) tags[node] = values.next(tagType);
      for (let at = 3 * node; at < 3 * node + 3; at++) {
        positions[at] = values.next('f64');
        const fault = faultOfCoordinate(positions[at]);
        if (fault) values.refuse(fault);
      }
      if (parametric) {
        const dimension = stream.integer();
        stream.integer();
        stream.pass(dimension % 3, 'f64');
      } else stream.pass(parameters, 'f64');
      if (node % RECORDS_PER_PIECE === 0) await values.pause();
    }
  }
  if (node < count) values.refuse(`expected ${count} nodes, found ${node}`);
  return { positions, indexOf: indexByTag(tags) };
}

/** The number of nodes on one entity, and of the parameters that follow each position. */
function readRunHeader(stream: GmshStream): [length: number, parameters: number] {
  const [first, second, parametric] = [stream.integer(), stream.integer(), stream.integer()];
  const dimension = stream.version > 4 ? first : second;
  return [stream.size('nodes'), parametric ? dimension : 0];
}
