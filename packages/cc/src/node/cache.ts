import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/**
 * A folder in the user's cache that holds `files`, by their paths, and whatever `complete` makes of them. It is made once
 * for each content and `key`, and appears whole or not at all, so that builds can run side by side.
 */
export function cachedFolder(
  files: Readonly<Record<string, string>>,
  key = '',
  complete?: (folder: string) => void,
): string {
  const cache = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'triptych');
  const hash = createHash('sha256')
    .update(JSON.stringify([files, key]))
    .digest('hex');
  const folder = path.join(cache, `cc-${hash.slice(0, 16)}`);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(cache, { recursive: true });
  const draft = fs.mkdtempSync(path.join(cache, 'draft-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(draft, name)), { recursive: true });
      fs.writeFileSync(path.join(draft, name), text);
    }
    complete?.(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}
