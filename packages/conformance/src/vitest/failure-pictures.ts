import type { Picture } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import { storePicture } from '../png.js';
import { heatMapOf } from '../report/heat-map.js';
import { slugOf } from '../slug.js';
import { besideTest, vitestServer } from './files.js';

/** A picture, and the backend that drew it or 'baseline'. */
export type NamedPicture = readonly [name: string, picture: Picture];

/** How often each start of a file's name has been used in this run. */
const uses = /* @__PURE__ */ new Map<string, number>();

/**
 * Writes each picture, and a heat map of each that differs from the first, where Vitest puts the screenshots of failed
 * tests. Returns a line that names each file.
 */
export async function leavePictures(
  pictures: readonly NamedPicture[],
  testPath: string,
  testName: string,
): Promise<string[]> {
  const stem = besideTest(testPath, `__screenshots__/${testPath.split(/[/\\]/).at(-1)}/${slugOf(testName)}`);
  const count = (uses.get(stem) ?? 0) + 1;
  uses.set(stem, count);
  const lines: string[] = [];
  try {
    const { commands } = await vitestServer();
    for (const [name, picture] of [...pictures, ...differencesAmong(pictures)]) {
      const file = `${stem}-${count}-${slugOf(name)}.png`;
      await commands.writeFile(file, storePicture(picture).png, 'base64');
      lines.push(`${name}: ${file}`);
    }
  } catch (thrown) {
    lines.push(`the pictures could not be written: ${messageOf(thrown)}`);
  }
  return lines;
}

function differencesAmong([first, ...others]: readonly NamedPicture[]): NamedPicture[] {
  return others.flatMap(([name, picture]): NamedPicture[] => {
    const [firstName, reference] = first;
    if (picture.width !== reference.width || picture.height !== reference.height) return [];
    const { peak, picture: map } = heatMapOf(reference, picture);
    return peak ? [[`difference of ${firstName} and ${name}`, map]] : [];
  });
}
