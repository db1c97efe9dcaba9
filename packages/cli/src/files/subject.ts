// Runs in Node and in the page.
import { parseScene, type Scene } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import { type Dataset, type FormatName, readDataset } from '@triptych/formats';
import { overlayClasses } from '@triptych/view';

/** What a file holds. */
export type Subject = { readonly scene: Scene } | { readonly dataset: Dataset };

/** What the user has settled about a data file. */
export interface ReadChoices {
  readonly format?: string;
  readonly planes?: boolean;
}

/** A file's bare name, and its content. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Reads a scene file, or a data file with its companions. The content tells which it is. */
export async function readSubject(files: readonly NamedBytes[], { format, planes }: ReadChoices): Promise<Subject> {
  const [{ name, bytes }, ...companions] = files;
  if (format !== undefined || !isSceneFile(bytes)) {
    return { dataset: await readDataset(bytes, { name, companions, format: format as FormatName, planes }) };
  }
  if (companions.length) throw new Error(`A scene file has no companions. Leave out ${companions[0].name}.`);
  return { scene: readScene({ name, bytes }) };
}

/** Reads a scene file, with its overlays. */
export function readScene({ name, bytes }: NamedBytes): Scene {
  try {
    return parseScene(bytes, { classes: overlayClasses });
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
  }
}

/** Whether a file opens as JSON does: up to the first key, since a binary grid may begin with the byte of a brace. */
export function isSceneFile(bytes: Uint8Array): boolean {
  // Without its byte-order mark and its zeros, UTF-16 reads as ASCII.
  const head = bytes.subarray(0, 512).filter((byte) => byte > 0 && byte < 128);
  return /^\s*\{\s*"[^"]+"\s*:/.test(String.fromCharCode(...head));
}
