import { check, refuse } from '@triptych/core/internal';
import { type Block, type Dataset, FACE_NAMES, nodeCount } from './dataset.js';

/** Refuses what is not a dataset, as people may build one by hand or forget an `await`. */
export function checkDataset(dataset: Dataset): void {
  if (!Array.isArray(dataset?.blocks)) check.reject(dataset, 'dataset', 'what readDataset resolves to');
  check.listOf(checkBlock)(dataset.blocks, 'dataset.blocks');
}

function checkBlock(value: unknown, name: string): void {
  const { size, positions, iblank, faces } = (value ?? {}) as Block;
  if (!Array.isArray(size) || size.length !== 3 || !size.every((each) => Number.isInteger(each) && each > 0)) {
    check.reject(size, `${name}.size`, 'three whole numbers above 0');
  }
  checkLength(positions, `${name}.positions`, 3 * nodeCount(size));
  if (iblank) checkLength(iblank, `${name}.iblank`, nodeCount(size));
  if (faces) checkLength(faces, `${name}.faces`, FACE_NAMES.length);
}

function checkLength(list: unknown, name: string, length: number): void {
  if (!check.isList(list)) check.reject(list, name, `a list of ${length}`);
  if (list.length !== length) refuse('wrong-length', `${name} has ${list.length} items; it must have ${length}`);
}
