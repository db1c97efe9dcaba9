import type { BindGroup } from '../../device/resources.js';
import type { UncheckedDevice } from '../../device/unchecked-device.js';
import { Holdings, type Variables } from '../../draw-kit/holdings.js';
import { MOST_SEATS } from '../../scene/roster.js';
import * as GROUPS from './bind-groups.js';
import { sceneShader } from './variants.js';

/** Each entity of a cohort has at most two figures. */
export const WIDEST_TABLE = 2 * MOST_SEATS;

/** What the draws of every scene on one device have in common. */
export class DrawContext {
  readonly gpu: UncheckedDevice;
  /** The view's buffer; and for each other variable, a stand-in for the draws that never read it. */
  readonly variables: Variables;
  /** Those, by group. */
  readonly groups: readonly BindGroup[];

  constructor(gpu: UncheckedDevice) {
    const holdings = new Holdings(gpu);
    const blank = holdings.texture({ label: 'scene', width: 1, height: 1 });
    this.gpu = gpu;
    this.variables = Object.fromEntries(
      sceneShader.bindings.flatMap(({ name, type, size = 0 }) =>
        type === 'sampler' ? [] : [[name, type === 'texture' ? blank : holdings.buffer(name, type, size)]],
      ),
    );
    this.groups = [GROUPS.VIEW, GROUPS.ROWS, GROUPS.COLORS, GROUPS.LAYERS].map((group) =>
      this.bindGroup(holdings, group, {}),
    );
  }

  get hasTable(): boolean {
    const { dataTextures = false, maxTextureSize } = this.gpu.connection.capabilities;
    return dataTextures && maxTextureSize >= WIDEST_TABLE;
  }

  get hasGridLines(): boolean {
    const { shaderFeatures, maxVaryings = Infinity } = this.gpu.connection.capabilities;
    return shaderFeatures.includes('derivatives') && maxVaryings >= 10;
  }

  /** A bind group of the scene shader, with stand-ins for the variables that are left out. */
  bindGroup(holdings: Holdings, group: number, variables: Variables): BindGroup {
    return holdings.bindGroup(sceneShader, group, { ...this.variables, ...variables });
  }
}
