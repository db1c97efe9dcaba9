import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ViewerCode } from '@triptych/staging/internal';

/** The folder in which the build puts the viewer's page. */
export const VIEWER_FOLDER = fileURLToPath(new URL('./viewer', import.meta.url));

/** The built viewer, for an exported page. */
export function readViewer(): ViewerCode {
  const textOf = (name: string) => fs.readFileSync(path.join(VIEWER_FOLDER, name), 'utf8');
  return { script: textOf('main.js'), style: textOf('style.css'), worker: new Blob([textOf('whole-worker.js')]) };
}
