// How a camera turns about its target, as on a turntable: round the up axis, and over it as far as the poles.
import type { CameraState, Vector } from '@triptych/core';
import { axesOf, dot, focusOf, moved, toWorld } from '@triptych/core/internal';

/** The axis of the world that stays upright. */
export type UpAxis = 'y' | 'z';

/** A side from which to look. From the front, x points right. */
export type StandardView = 'front' | 'back' | 'left' | 'right' | 'top' | 'bottom' | 'isometric';

/** In degrees: round the up axis from the front towards the right, and above the horizon. */
export type Angles = readonly [azimuth: number, elevation: number];

/** Where the eye is in each standard view. */
export const STANDARD_VIEWS: Readonly<Record<StandardView, Angles>> = {
  front: [0, 0],
  back: [180, 0],
  left: [-90, 0],
  right: [90, 0],
  top: [0, 90],
  bottom: [0, -90],
  isometric: [45, 35.264389682754654],
};

/** Right, up and towards the eye, as seen from the front. */
export const FRAMES: Readonly<Record<UpAxis, readonly [Vector, Vector, Vector]>> = {
  y: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  z: [
    [1, 0, 0],
    [0, 0, 1],
    [0, -1, 0],
  ],
};

/** How far a drag of one CSS pixel orbits. */
export const DEGREES_PER_PIXEL = 0.4;

/** Within this many radians of a pole, the line of sight says too little about the azimuth. */
const POLAR = 0.05;

/** Exact at right angles, so that a standard view sees a face edge on. */
export function sineAndCosine(degrees: number): number[] {
  const radians = (degrees * Math.PI) / 180;
  return [Math.sin(radians), Math.cos(radians)].map((value) => (degrees % 90 ? value : Math.round(value)));
}

/** The angles of an eye that lies in a direction from the target, given as right, up and to the front. */
export function anglesToward([right, up, front]: Vector): Angles {
  const degrees = (radians: number) => (radians * 180) / Math.PI;
  return [degrees(Math.atan2(right, front)), degrees(Math.atan2(up, Math.hypot(right, front)))];
}

/** Where the eye is, seen from the target. */
export function anglesOf(camera: CameraState, axis: UpAxis): Angles {
  const [right, , back] = axesOf(camera).map((each) => FRAMES[axis].map((direction) => dot(each, direction)));
  const level = Math.hypot(back[0], back[2]);
  const azimuth = level > POLAR ? Math.atan2(back[0], back[2]) : Math.atan2(-right[2], right[0]);
  return [(azimuth * 180) / Math.PI, (Math.atan2(back[1], level) * 180) / Math.PI];
}

/** Puts the eye at `angles`, upright, and as far from the target as it was. */
export function turnedTo(camera: CameraState, axis: UpAxis, [azimuth, elevation]: Angles): CameraState {
  const [across, along] = sineAndCosine(azimuth);
  const [rise, level] = sineAndCosine(Math.min(Math.max(elevation, -90), 90));
  const back = toWorld(FRAMES[axis], [across * level, rise, along * level]);
  const up = toWorld(FRAMES[axis], level > POLAR ? [0, 1, 0] : [-across * rise, level, -along * rise]);
  return { ...camera, eye: moved(camera.target, back, focusOf(camera)), up };
}

/** Turns the scene as a drag to the right and down would, by degrees. */
export function orbited(camera: CameraState, axis: UpAxis, right: number, down: number): CameraState {
  const [azimuth, elevation] = anglesOf(camera, axis);
  return turnedTo(camera, axis, [azimuth - right, elevation + down]);
}
