// libtess is CommonJS, which a browser cannot import. The build therefore bundles it into this module.
import libtess from 'libtess';

/** A tessellator of libtess. */
export const createSweep = () => new libtess.GluTesselator();
