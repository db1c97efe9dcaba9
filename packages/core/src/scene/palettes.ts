/**
 * Evenly spaced colours, six hexadecimal digits each. Viridis is by Nathaniel Smith, Stéfan van der Walt and Eric
 * Firing, turbo by Anton Mikhailov, and cool-warm by Kenneth Moreland.
 */
const PALETTES = {
  viridis:
    '440154470d6048186a482374472d7b4536814240863f49893b528b375a8d33638d2f6a8e2c728e297a8e26818e23898e21908c' +
    '1f988b1f9f8821a68528ae8031b57b3ebc744cc26c5dc9636ece5882d34c96d83fabdc32c0df24d5e21aeae51afde725',
  'cool-warm':
    '3b4cc0445acc4d68d75775e16282ea6c8ef1779af782a5fb8db0fe98b9ffa3c2ffaec9fdb8d0f9c2d5f4ccd9eed5dbe6dddddd' +
    'e5d8d1ecd3c5f1ccb9f5c4adf7bba0f7b194f7a687f49a7bf18d6fec7f63e57058de604dd55042cb3e38c0282fb40426',
  turbo:
    '30123b392a734040a14456c7466be3467ff64293ff37a7fa29bbec1dcdd818dcc31ee8b031f2994cf97e6bfd648aff4da3fd3c' +
    'b8f735cced34dee037edd03af8c03afdae35fe982cfb8022f56817ec520fe04009d23105c02302ac1701950d017a0403',
  grey: '000000ffffff',
};

/** A built-in list of colours. */
export type PaletteName = keyof typeof PALETTES;

/** Every {@link PaletteName}. */
export function paletteNames(): string[] {
  return Object.keys(PALETTES);
}

/** The colours of a built-in list. */
export function paletteOf(name: PaletteName): number[][] {
  const hex = PALETTES[name];
  return Array.from({ length: hex.length / 6 }, (_, stop) =>
    [0, 2, 4].map((at) => Number.parseInt(hex.slice(6 * stop + at, 6 * stop + at + 2), 16) / 255),
  );
}
