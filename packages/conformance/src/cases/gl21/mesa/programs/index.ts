import { range } from '../kit.js';
import type { Program } from '../program.js';
import { arrayPrograms } from './arrays.js';
import { fragmentPrograms } from './fragments.js';
import { imagePrograms } from './images.js';
import { lightingPrograms } from './lighting.js';
import { listPrograms } from './lists.js';
import { randomProgram } from './random.js';
import { rasterisationPrograms } from './rasterisation.js';
import { textureImagePrograms } from './texture-images.js';
import { textureUnitPrograms } from './texture-units.js';
import { vertexPrograms } from './vertices.js';

/** Every program that has a stored picture. */
export const programs: readonly Program[] = [
  ...vertexPrograms,
  ...arrayPrograms,
  ...listPrograms,
  ...lightingPrograms,
  ...textureImagePrograms,
  ...textureUnitPrograms,
  ...fragmentPrograms,
  ...rasterisationPrograms,
  ...imagePrograms,
  ...range(4).map(randomProgram),
];
