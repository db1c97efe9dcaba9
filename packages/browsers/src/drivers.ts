/** What a browser can be asked to draw with: one of two software drivers, or the machine's own GPU. */
export type Driver = 'swiftshader' | 'llvmpipe' | 'gpu';

/** The driver that an adapter's description names. */
export function driverOf(adapter: string): Driver {
  if (/swiftshader/i.test(adapter)) return 'swiftshader';
  return /llvmpipe/i.test(adapter) ? 'llvmpipe' : 'gpu';
}
