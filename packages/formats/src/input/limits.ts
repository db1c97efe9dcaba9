/** The largest file. Below 2³¹, every offset is a 32-bit integer. */
export const MAX_FILE_BYTES = 2_000_000_000;

/** The most nodes in a dataset. The file's size does not bound this, since repeat counts expand. */
export const MAX_NODES = 100_000_000;

/** The most blocks in a dataset. */
export const MAX_BLOCKS = 100_000;

/** The most values in a Plot3D solution or function file. */
export const MAX_FIELD_VALUES = 5 * MAX_NODES;

/** The most arrays that such a file makes, one for each variable of each block. */
export const MAX_FIELD_ARRAYS = 10 * MAX_BLOCKS;
