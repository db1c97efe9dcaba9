/** What a browser can be asked to draw with: one of two software drivers, or the machine's own GPU. */
export type Driver = 'swiftshader' | 'llvmpipe' | 'gpu';

/** Puts all three APIs on SwiftShader: one driver, so that their pixels can agree to the bit on any machine. */
export const SOFTWARE_GPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-unsafe-swiftshader',
  '--use-angle=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--disable-quic',
];

/** Chromium's flags for a driver. */
export function chromiumFlags(driver: Driver): string[] {
  if (driver === 'swiftshader') return SOFTWARE_GPU_FLAGS;
  const common = ['--ignore-gpu-blocklist', '--disable-quic'];
  if (driver === 'llvmpipe') return [...common, '--use-angle=gl-egl'];
  // Without a display, Chromium on Linux reaches a GPU only through Vulkan.
  const linux = ['--use-angle=vulkan', '--enable-features=Vulkan', '--disable-vulkan-surface'];
  return [...common, '--enable-gpu', '--enable-unsafe-webgpu', ...(process.platform === 'linux' ? linux : [])];
}

/** What a driver adds to a browser's environment. Mesa and Vulkan's loader would otherwise prefer a GPU to llvmpipe. */
export function environmentFor(driver: Driver): Record<string, string> {
  if (driver !== 'llvmpipe') return {};
  return { LIBGL_ALWAYS_SOFTWARE: '1', GALLIUM_DRIVER: 'llvmpipe', VK_LOADER_DRIVERS_SELECT: '*lvp*' };
}

/** The driver that an adapter's description names. */
export function driverOf(adapter: string): Driver {
  if (/swiftshader/i.test(adapter)) return 'swiftshader';
  return /llvmpipe/i.test(adapter) ? 'llvmpipe' : 'gpu';
}
