// The flags and variables that put a browser on a driver.
import type { Driver } from '../drivers.js';

/**
 * Loading the address bar's pop-ups takes half the time of a start. This flag replaces Playwright's own, so it also has
 * those of its features that would call home or hold back a page.
 */
const UNWANTED_FEATURES = [
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'],
  ...['AimEnabled', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'PaintHolding'],
  ...['msForceBrowserSignIn', 'msEdgeUpdateLaunchServicesPreferredVersion'],
];

const QUIET = ['--disable-quic', `--disable-features=${UNWANTED_FEATURES}`];

/** Puts all three APIs on SwiftShader: one driver, so that their pixels can agree to the bit on any machine. */
export const SOFTWARE_GPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-unsafe-swiftshader',
  '--use-angle=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  ...QUIET,
];

/** Chromium's flags for a driver. */
export function chromiumFlags(driver: Driver): string[] {
  if (driver === 'swiftshader') return SOFTWARE_GPU_FLAGS;
  const common = ['--ignore-gpu-blocklist', ...QUIET];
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
