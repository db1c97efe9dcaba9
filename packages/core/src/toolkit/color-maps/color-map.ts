import { uploaders } from '../../render/cache/color-sources.js';
import { lookupWriters } from '../../render/plan/streams.js';
import { type ColorMapOptions, ColorScale } from '../../scene/color-scale.js';
import { uploadColorMap } from './atlas.js';
import { writeScalars } from './scalars.js';

/** Turns scalars into colours, for each pixel. Any number of entities can share one; changing it uploads no geometry. */
export class ColorMap extends ColorScale {
  constructor(options: ColorMapOptions = {}) {
    super(options);
    lookupWriters.set(this, writeScalars);
    uploaders.set(this, (stores) => uploadColorMap(this, stores));
  }
}
