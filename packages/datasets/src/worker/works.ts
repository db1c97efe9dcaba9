import type { Dataset } from '../dataset/dataset.js';
import type { FieldChoice } from '../dataset/fields.js';
import { probing, probingLine } from '../filters/probe.js';
import { measuring, ranging } from '../filters/summarize.js';
import { draftArrows } from '../filters/to-arrows.js';
import { draftContours } from '../filters/to-contours.js';
import { draftExterior } from '../filters/to-entities.js';
import { draftFeatureEdges } from '../filters/to-lines.js';
import { draftSlice } from '../filters/to-sections.js';
import { draftStreamlines } from '../filters/to-streamlines.js';
import { draftThreshold } from '../filters/to-threshold.js';
import { derivingGradient, derivingQCriterion, derivingVorticity } from '../filters/with-derivatives.js';
import { derivingPressureCoefficient, derivingTensorComponents, derivingVonMises } from '../filters/with-formulas.js';
import { derivingQuality } from '../filters/with-quality.js';
import { warping } from '../filters/with-warp.js';

/** The work of each function that a worker can do. */
export const WORKS = {
  toEntities: draftExterior,
  toFeatureEdges: draftFeatureEdges,
  toSlice: draftSlice,
  toContours: draftContours,
  toThreshold: draftThreshold,
  toStreamlines: draftStreamlines,
  toArrows: draftArrows,
  withGradient: derivingGradient,
  withVorticity: derivingVorticity,
  withQCriterion: derivingQCriterion,
  withPressureCoefficient: derivingPressureCoefficient,
  withTensorComponents: derivingTensorComponents,
  withVonMises: derivingVonMises,
  withQuality: derivingQuality,
  withWarp: warping,
  probe: probing,
  probeLine: probingLine,
  fieldRange: (dataset: Dataset, { field }: { field: FieldChoice }) => ranging(dataset, field),
  summarize: measuring,
};

/** The name of one of them. */
export type FilterName = keyof typeof WORKS;
