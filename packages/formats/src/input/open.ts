import { fromUtf16, utf16Order } from '../text/encoding.js';
import type { FileContent } from './content.js';
import { InputFile } from './file.js';
import { gunzip, isGzip } from './gzip.js';
import { type Job, stage } from './job.js';

const UNPACKING_SHARE = 0.3;

/** Opens a file, unpacks it if it is gzipped, and turns UTF-16 into UTF-8. Returns it with what is left of `job`. */
export async function openFile(content: FileContent, name: string, job: Job): Promise<[InputFile, Job]> {
  let file = await InputFile.open(content, name);
  const packed = isGzip(file.head);
  if (packed) {
    const unpacked = await gunzip(await file.whole(), stage(job, 0, UNPACKING_SHARE));
    file = await InputFile.open(unpacked.bytes, unpacked.name);
  }
  const order = utf16Order(file.head);
  if (order) file = await InputFile.open(fromUtf16(await file.whole(), order), file.name);
  return [file, packed ? stage(job, UNPACKING_SHARE, 1) : job];
}
