import {
  type Camera,
  type Rectangle,
  type Renderer,
  type RendererOptions,
  type RenderStats,
  Scene,
  type TriptychError,
  type ViewOptions,
  type ViewSize,
} from '@triptych/core';
import { COMPOSITION_CHECKS, check, deviceChecks } from '@triptych/core/internal';

/** What a mount draws. All of it can change while it runs. */
export interface MountSettings {
  readonly scene?: Scene;
  /** The layers to draw. Default, or null: all. */
  readonly layers?: readonly string[] | null;
  /** In CSS pixels. A function is asked again at each new size. Default, or null: one, with the scene's camera. */
  readonly views?: readonly ViewOptions[] | ((size: ViewSize) => readonly ViewOptions[]) | null;
  /** The canvas's pixels in one CSS pixel. Default, or null: the screen's, as it changes. */
  readonly pixelRatio?: number | null;
}

/** What it takes a new renderer to change. */
export type StartOptions = Partial<Pick<RendererOptions, 'backends' | 'samples' | 'alpha'>>;

/** How to mount a scene. */
export interface MountOptions extends MountSettings, StartOptions {
  readonly scene: Scene;
  readonly backends: RendererOptions['backends'];
}

/** One of a mount's views, with its defaults filled in. */
export interface MountedView {
  readonly camera: Camera;
  /** In CSS pixels, from the top left. */
  readonly viewport: Rectangle;
  /** Undefined stands for all. */
  readonly layers: readonly string[] | undefined;
}

/** What one frame cost. */
export interface FrameStats extends RenderStats {
  readonly backend: string;
  /** The milliseconds that `render` took. The GPU's own work is not in it. */
  readonly cpuTime: number;
}

/** Each event of a mount, with its listener's argument. */
export interface MountEvents {
  /** A renderer has taken over, at first or after a switch. Its first frame follows at once. */
  start: Renderer;
  /** A frame was drawn. A change made by the listener is drawn in the next, which is how to animate. */
  frame: FrameStats;
  /** The size in CSS pixels has changed. What the listener changes is in the first frame of that size. */
  resize: ViewSize;
  /** The first start, a frame or the driver failed. With no listener, the error is logged. */
  error: Error;
  /** The GPU has gone, and the renderer tries to come back by itself. */
  lost: TriptychError;
  restored: undefined;
  /** The mount is about to be disposed. */
  dispose: undefined;
}

/** The checks of {@link MountSettings}. */
export function settingChecks(): check.Checks<MountSettings> {
  return {
    scene: check.instanceOf(Scene, 'a Scene'),
    layers: check.nullable(COMPOSITION_CHECKS.layers),
    views: check.nullable((value, name) => typeof value === 'function' || COMPOSITION_CHECKS.views(value, name)),
    pixelRatio: check.nullable(check.positive),
  };
}

/** The checks of {@link StartOptions}. */
export function startChecks(): check.Checks<StartOptions> {
  const { backends, alpha } = deviceChecks();
  return { backends, alpha, samples: check.oneOf([1, 4]) };
}

/** The views that `settings` ask for at a size. */
export function viewsAt({ scene, layers: common, views }: Required<MountSettings>, size: ViewSize): MountedView[] {
  const given = typeof views === 'function' ? views(size) : (views ?? [{}]);
  COMPOSITION_CHECKS.views(given, 'mount.views');
  return given.map(({ camera = scene.camera, viewport = { x: 0, y: 0, ...size }, layers = common ?? undefined }) => ({
    camera,
    viewport,
    layers,
  }));
}
