/** The largest file. Below 2³¹, every offset is a 32-bit integer. */
export const MAX_FILE_BYTES = 2_000_000_000;

/** The most nodes in a dataset. The file's size does not bound this, since repeat counts expand. */
export const MAX_NODES = 100_000_000;

/** The most blocks in a dataset. */
export const MAX_BLOCKS = 100_000;
