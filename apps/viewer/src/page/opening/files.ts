// The three ways in which files arrive: from the command line, the Open button, and a drop.
import type { ServedFiles } from '@triptych/staging/internal';
import { find } from '../dom.js';

/** A file that is yet to be read. */
export interface Incoming {
  readonly name: string;
  readonly load: () => Promise<Blob>;
}

/** The files that the server was given. */
export async function servedFiles(): Promise<Incoming[]> {
  const listing: ServedFiles = await (await get('/files.json', 'the list of files')).json();
  return listing.map(({ name, url }) => ({ name, load: async () => (await get(url, name)).blob() }));
}

/** Tells `open` of the files that the user chooses or drops on the page. */
export function acceptFiles(open: (files: Incoming[]) => void): void {
  const take = (files: FileList | null | undefined) => {
    if (files?.length) open(Array.from(files, (file) => ({ name: file.name, load: async () => file })));
  };
  const chooser = find<HTMLInputElement>('#files');
  find('#open').onclick = () => chooser.click();
  chooser.onchange = () => {
    take(chooser.files);
    // So that the same file can be chosen again.
    chooser.value = '';
  };

  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') take(event.dataTransfer.files);
    });
  }
}

async function get(url: string, what: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load ${what}. ${await response.text()}`);
  return response;
}
