/** What the viewer's `/files.json` answers: the files to show, in the order given. With none, it shows its own grid. */
export type Listing = readonly { readonly name: string; readonly url: string }[];
