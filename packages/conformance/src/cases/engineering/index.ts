import type { Case } from '../../case.js';
import { staged } from '../scene/kit/stage.js';
import { fieldCases } from './fields.js';
import { sectionCases } from './sections.js';
import { structureCases } from './structure.js';
import { styleCases } from './styles.js';
import { surfaceCases } from './surfaces.js';
import { transparencyCases } from './transparency.js';
import { viewCases } from './views.js';

/** The cases for what engineers draw. Each chooses the sizes of its entities, and most show both in one picture. */
export const engineeringCases: readonly Case[] = [
  ...fieldCases,
  ...transparencyCases,
  ...sectionCases,
  ...styleCases,
  ...structureCases,
  ...surfaceCases,
  ...viewCases,
].flatMap((each) => staged({ ...each, ownSizes: true }));
