import fs from 'node:fs/promises';
import { check, messageOf, refuse } from '@triptych/core/internal';

/** A stored format. */
export interface DocumentFormat {
  /** As messages call it: 'a list of known failures'. */
  readonly title: string;
  readonly version: number;
  readonly check: check.Check;
  /** What to do about a broken one. */
  readonly remedy: string;
}

/** A file's bytes, or a refusal in one line. */
export function readBytes(file: string, remedy: string): Promise<Buffer> {
  return fs.readFile(file).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'ENOENT' ? 'there is no such file' : messageOf(error);
    refuse('malformed-file', `Cannot read ${file}: ${cause}. ${remedy}`);
  });
}

/** Reads and checks a versioned JSON file, in UTF-8 or as Windows PowerShell saves it. */
export async function readDocument<Document>(file: string, format: DocumentFormat): Promise<Document> {
  const bytes = await readBytes(file, 'Check the path.');
  let document: { version?: unknown } | null = null;
  try {
    document = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
    format.check(document, 'file');
    check.oneOf([format.version])(document?.version, 'file.version');
    return document as Document;
  } catch (thrown) {
    if (Number(document?.version) > format.version) {
      const versions = `has version ${document?.version}, and this release reads up to ${format.version}`;
      refuse('unsupported', `${file} ${versions}. Upgrade Triptych.`);
    }
    refuse('malformed-file', `${file} is not ${format.title}: ${messageOf(thrown)}. ${format.remedy}`);
  }
}
