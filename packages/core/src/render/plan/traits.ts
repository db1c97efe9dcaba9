/** What a figure asks of the shader and of the pipeline, as bits. The shader's overrides have the same names. */
export const TRAITS = {
  LINES: 1 << 0,
  POINTS: 1 << 1,
  TEXTURED: 1 << 2,
  TRANSLUCENT: 1 << 3,
  /** It passes any depth test. */
  ALWAYS: 1 << 4,
  /** Faces that write depth and no colour. */
  UNSEEN: 1 << 5,

  ROUND: 1 << 6,
  LIT: 1 << 7,
  UNLIT: 1 << 8,
  PHONG: 1 << 9,
  MATERIAL: 1 << 10,
  /** It is lit at its provoking vertex. */
  ANCHORED: 1 << 11,
  /** Its vertices have colours. */
  STREAMED: 1 << 12,
  TRANSFORMED: 1 << 13,
  /** Its positions have low parts. */
  DOUBLES: 1 << 14,
  CLIPPED: 1 << 15,
  FIELD: 1 << 16,
  DASHED: 1 << 17,
  OFFSET: 1 << 18,
  /** Faces that draw their own edges. */
  LINED: 1 << 19,

  /** The draw, and not the figure, has these: it reads the table, and has one instance for each row. */
  TABLE: 1 << 20,
  COPIES: 1 << 21,
};

/** Figures must agree in these to share a draw. The others change no pixel of a figure that lacks them. */
export const STRICT_TRAITS = TRAITS.ROUND - 1;
