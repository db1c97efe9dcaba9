import type { Listing } from '@triptych/cli/internal';
import { type Dataset, readDataset } from '@triptych/formats';
import { wingGrid } from './wing.js';

/** What the page shows. */
export interface Subject {
  readonly name: string;
  readonly dataset: Dataset;
}

/** Reads the files that the server was given, or else makes the wing. */
export async function loadSubject(): Promise<Subject> {
  const listing: Listing = await (await get('/files.json', 'the list of files')).json();
  if (listing.length === 0) {
    const bytes = new TextEncoder().encode(wingGrid());
    return { name: 'O-grid round a twisted wing', dataset: await readDataset(bytes, { name: 'wing.grd' }) };
  }
  const [{ name, bytes }, ...companions] = await Promise.all(listing.map(download));
  return { name, dataset: await readDataset(bytes, { name, companions }) };
}

async function download({ name, url }: Listing[number]): Promise<{ name: string; bytes: Uint8Array }> {
  return { name, bytes: new Uint8Array(await (await get(url, name)).arrayBuffer()) };
}

async function get(url: string, what: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load ${what}. ${await response.text()}`);
  return response;
}
