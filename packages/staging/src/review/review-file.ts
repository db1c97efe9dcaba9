// The file in which the viewer saves its state.
import { Camera, type CameraOptions } from '@triptych/core';
import { check, messageOf, refuse } from '@triptych/core/internal';
import { headText } from '../file-head.js';
import {
  type Exhibit,
  type ExhibitKind,
  type ExhibitPaint,
  FACE_STYLES,
  type FieldRef,
  type Finish,
  PALETTES,
  type Recipes,
  type Review,
  type SavedReview,
} from './review.js';

const FORMAT = 'triptych-view';
const VERSION = 1;

/** The limits of a review, which the viewer's controls keep to as well. */
export const MOST = { exhibits: 64, contours: 200, streamlines: 2000, arrows: 20_000, magnitude: 1e30 };

/** A larger file is refused unread. */
const MOST_BYTES = 64 * 2 ** 20;

/** Whether a file starts as a saved state does, in whatever order its keys are. */
export function isReviewFile(head: Uint8Array): boolean {
  const text = headText(head);
  return /^\s*\{/.test(text) && /"format"\s*:\s*"triptych-view"|"asSteps"\s*:|"exhibits"\s*:\s*\[/.test(text);
}

/** The text of a saved state. */
export function writeReview(saved: SavedReview): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...saved }, null, 2)}\n`;
}

/** Reads a saved state. An error names the file. */
export async function readReview(name: string, content: Blob): Promise<SavedReview> {
  if (content.size > MOST_BYTES) refuse('limit-exceeded', `${name} is over 64 MB, which no saved state is`);
  const bytes = new Uint8Array(await content.arrayBuffer());
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    const { format: _, version, ...saved } = JSON.parse(new TextDecoder(encoding).decode(bytes));
    if (version > VERSION) throw new Error(`a later Triptych saved it, as version ${version}. Update Triptych`);
    check.oneOf([VERSION])(version, 'its version');
    checkSaved(saved);
    return saved;
  } catch (error) {
    return refuse('malformed-file', `${name} is no state that can be opened: ${messageOf(error)}`);
  }
}

function checkSaved(saved: SavedReview): void {
  const point = check.vector([3], -MOST.magnitude, MOST.magnitude);
  const review = whole<Review>({
    exhibits: check.listOf(checkExhibit, MOST.exhibits),
    hidden: check.listOf(check.text),
    step: check.whole,
    warp: check.nullable(whole({ field: checkField, scale: check.finite })),
    quality: check.boolean,
    ruler: whole({ measure: check.oneOf(['distance', 'angle']), points: check.listOf(point, 3) }),
    corners: check.nullable(check.listOf(point)),
    labels: check.boolean,
    axes: check.boolean,
    orthographic: check.boolean,
  });
  whole<SavedReview>({
    files: check.listOf(check.text),
    asSteps: check.boolean,
    camera: (options) => new Camera(options as CameraOptions),
    background: check.vector([3, 4], 0, 1),
    review,
  })(saved, 'state');
  const { exhibits } = saved.review;
  if (new Set(exhibits.map(({ id }) => id)).size < exhibits.length) throw new Error('two exhibits have one id');
  if (exhibits[0]?.kind !== 'surface') throw new Error('the first of its exhibits must be the surface');
}

function checkExhibit(exhibit: unknown, name: string): void {
  const point = check.vector([3], -MOST.magnitude, MOST.magnitude);
  const range = check.vector([2], -MOST.magnitude, MOST.magnitude);
  const placement = { position: point, normal: point };
  const upTo = (most: number) => (count: unknown, path: string) => {
    check.whole(count, path);
    check.between(1, most)(count, path);
  };
  const recipes: { [Kind in ExhibitKind]: check.Checks<Recipes[Kind]> } = {
    surface: { outlines: check.boolean, features: check.boolean },
    slice: { ...placement, cuts: check.boolean, capped: check.boolean },
    sheet: { axis: check.oneOf(['i', 'j', 'k']), index: upTo(2 ** 31) },
    isosurface: { field: checkField, value: check.finite },
    contours: { ...placement, field: checkField, count: upTo(MOST.contours), onPlane: check.boolean },
    threshold: { field: checkField, range },
    streamlines: {
      field: checkField,
      position: point,
      radius: check.between(0, MOST.magnitude),
      count: upTo(MOST.streamlines),
      tubes: check.boolean,
    },
    arrows: { ...placement, field: checkField, count: upTo(MOST.arrows), onPlane: check.boolean },
    probe: { field: checkField, from: point, to: point },
    cell: { source: check.whole, cell: check.whole },
  };
  const finish: check.Checks<Finish> = {
    id: check.whole,
    visible: check.boolean,
    style: check.oneOf(FACE_STYLES),
    opacity: check.between(0, 1),
    paint: whole<ExhibitPaint>({
      by: (by, path) => (typeof by === 'string' ? check.oneOf(['part', 'boundary']) : checkField)(by, path),
      palette: check.oneOf(PALETTES),
      range: check.nullable(range),
      log: check.boolean,
      banded: check.boolean,
      legend: check.boolean,
    }),
  };
  const kind = (exhibit as Exhibit | null)?.kind as ExhibitKind;
  check.oneOf(Object.keys(recipes))(kind, `${name}.kind`);
  whole<object>({ kind: check.anything, ...finish, ...recipes[kind] })(exhibit, name);
}

function checkField(field: unknown, name: string): void {
  const checks = { name: check.text, component: check.whole, location: check.oneOf(['point', 'cell']) };
  check.options<FieldRef>(checks, ['name'])(field, name);
}

/** Accepts an object that has every one of these entries, and no other. */
function whole<Entries>(checks: check.Checks<Entries>): check.Check {
  return check.options(checks, Object.keys(checks) as (keyof Entries & string)[]);
}
