export { nativeDevice, webgpu } from './provider.js';
