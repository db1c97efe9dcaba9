// The results of the GLU functions.

export const GLU_FALSE = 0;
export const GLU_TRUE = 1;
export const GLU_INVALID_ENUM = 0x18a24;
export const GLU_INVALID_VALUE = 0x18a25;
export const GLU_OUT_OF_MEMORY = 0x18a26;
export const GLU_INVALID_OPERATION = 0x18a28;
