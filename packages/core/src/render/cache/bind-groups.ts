// The scene shader's bind groups.

/** The camera, the lights and the clip planes. */
export const VIEW = 0;
/** The table, or a lone figure's row. */
export const ROWS = 1;
/** The colour maps, or a texture. */
export const COLORS = 2;
/** The depths of translucent layers. */
export const LAYERS = 3;
