/** Where the page asks the server which files to show. */
export const LISTING_PATH = '/files.json';

/** The main file, then its companions. When there is none, the page shows its own grid. */
export type Listing = readonly { readonly name: string; readonly url: string }[];
