import type { Case } from '../../case.js';
import { copyCases } from './copies.js';
import { editingCases } from './editing.js';
import { frameCases } from './frames.js';
import { gridLineCases } from './grid-lines.js';
import { staged } from './kit/stage.js';
import { lightingCases } from './lighting.js';
import { pickingCases } from './picking.js';
import { precisionCases } from './precision.js';
import { primitiveCases } from './primitives.js';
import { scaleCases } from './scale.js';
import { strokeCases } from './strokes.js';
import { visibilityCases } from './visibility.js';

/** The cases for scenes, drawn through the renderer's public interface. */
export const sceneCases: readonly Case[] = [
  ...primitiveCases,
  ...lightingCases,
  ...strokeCases,
  ...gridLineCases,
  ...visibilityCases,
  ...precisionCases,
  ...editingCases,
  ...frameCases,
  ...scaleCases,
  ...copyCases,
  ...pickingCases,
].flatMap(staged);
