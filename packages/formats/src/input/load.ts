import { TriptychError } from '@triptych/core';
import { check, messageOf } from '@triptych/core/internal';
import { gunzip, isGzip } from './gzip.js';
import { type Job, stage } from './job.js';
import { type Bytes, checkFileSize, isBytes, openSource, type Source } from './source.js';

/** A file's bytes, or a `Blob` or `File` that has them. It may be gzipped. */
export type FileContent = Bytes | Blob;

/** A file and what messages call it. */
export interface NamedFile {
  name?: string;
  bytes: FileContent;
}

const UNPACKING_SHARE = 0.3;

/** Accepts {@link FileContent}. */
export const checkContent: check.Check = (value, name) => {
  if (!isBytes(value) && !(value instanceof Blob)) check.reject(value, name, 'a Uint8Array, an ArrayBuffer or a Blob');
};

/** Accepts a list of {@link NamedFile}. */
export const checkFiles: check.Check = (value, name) => {
  check.listOf(check.options<NamedFile>({ name: check.text, bytes: checkContent }, ['bytes']))(value, name);
};

/** Divides `job` among files by their sizes. */
export function shareJob(job: Job, files: readonly NamedFile[]): Job[] {
  const sizes = files.map(({ bytes }) => 1 + (isBytes(bytes) ? bytes.byteLength : bytes.size));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  let done = 0;
  return sizes.map((size) => {
    done += size;
    return stage(job, (done - size) / total, done / total);
  });
}

/** Fetches and unpacks a file. Returns it with what is left of `job`. */
export async function load({ name, bytes }: NamedFile, unnamed: string, job: Job): Promise<[Source, Job]> {
  const title = name || unnamed;
  const source = openSource(isBytes(bytes) ? bytes : await bytesOf(bytes, title), title);
  if (!isGzip(source)) return [source, job];
  return [await gunzip(source, stage(job, 0, UNPACKING_SHARE)), stage(job, UNPACKING_SHARE, 1)];
}

function bytesOf(blob: Blob, name: string): Promise<ArrayBuffer> {
  checkFileSize(blob.size, name);
  return blob.arrayBuffer().catch((cause) => {
    throw new TriptychError('invalid-value', `${name} cannot be read: ${messageOf(cause)}`, { cause });
  });
}
