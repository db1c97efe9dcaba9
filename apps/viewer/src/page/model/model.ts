import type { Bounds, CameraOptions, Hit, Scene } from '@triptych/core';
import type { FieldSummary, GridSize } from '@triptych/formats';
import type { DisplayChoices } from '../state/state.js';
import type { BlockTopology } from './topology.js';

/** A row of the tree. */
export interface TreeItem {
  readonly name: string;
  readonly note?: string;
  readonly children?: readonly TreeItem[];
}

/** What is open: datasets, or a scene file. */
export interface ViewerModel {
  readonly kind: 'dataset' | 'scene';
  readonly name: string;
  /** Its size and format, in words. */
  readonly facts: string;
  readonly scene: Scene;
  /** Of all of it, shown or not. */
  readonly bounds: Bounds | null;
  /** The camera that a scene file was saved with. */
  readonly camera?: CameraOptions;
  readonly parts: readonly TreeItem[];
  readonly fields: readonly FieldSummary[];
  /** The most nodes along i, j and k in any volume block. */
  readonly extent?: GridSize;
  readonly topology?: BlockTopology;
  /** How it first shows, where that differs from the defaults. */
  readonly display: Partial<DisplayChoices>;
  /** Brings the scene in line with `display`. */
  present(display: DisplayChoices): void;
  /** Where in the model a hit is, such as its block and indices. */
  locate(hit: Hit): string[];
}
