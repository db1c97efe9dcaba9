import fs from 'node:fs';
import path from 'node:path';
import type { RandomAccessFile } from '@triptych/formats';
import { pathsNamedBy } from '@triptych/formats/internal';

/** A file on disk, which is read in parts. It is open only during each read, since a series may have thousands. */
export function fileOnDisk(file: string): RandomAccessFile {
  return {
    size: fs.statSync(file).size,
    read(target, offset) {
      const descriptor = fs.openSync(file, 'r');
      try {
        for (let done = 0; done < target.length; ) {
          const count = fs.readSync(descriptor, target, done, target.length - done, offset + done);
          if (!count) throw new Error('it has become shorter');
          done += count;
        }
      } finally {
        fs.closeSync(descriptor);
      }
    },
  };
}

/** What the reader calls each file: its path from the first one's folder, or its bare name if it lies elsewhere. */
export function namesOf(files: readonly string[]): string[] {
  return files.map(
    (file) => pathWithin(path.dirname(files[0]), file)?.replaceAll(path.sep, '/') ?? path.basename(file),
  );
}

/** `files`, and then those that they name, and so on. Nothing outside the first one's folder is taken. */
export async function withNamedFiles(files: readonly string[]): Promise<string[]> {
  const isInside = insideTestOf(path.dirname(files[0]));
  const found = new Map(files.map((file) => [path.resolve(file), file]));
  for (const file of found.values()) {
    for (const written of await pathsNamedBy({ name: path.basename(file), bytes: fileOnDisk(file) })) {
      const reference = written.replaceAll('\\', '/');
      // Files that have been moved keep the paths of the machine that wrote them, so the bare name is tried too.
      const places = [reference, path.basename(reference)].map((each) => path.resolve(path.dirname(file), each));
      const named = places.flatMap((place) => [place, `${place}.gz`]).find(isInside);
      if (named && !found.has(named)) found.set(named, named);
    }
  }
  return [...found.values()];
}

/** Gives the test of whether a path is that of a file in a folder, or below it. */
export function insideTestOf(folder: string): (file: string) => boolean {
  const realFolder = fs.realpathSync(folder);
  return (file) => {
    try {
      // A link could lead out of the folder.
      return (
        !!(pathWithin(folder, file) && pathWithin(realFolder, fs.realpathSync(file))) && fs.statSync(file).isFile()
      );
    } catch {
      return false;
    }
  };
}

function pathWithin(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] === '..' || path.isAbsolute(relative) ? undefined : relative;
}
