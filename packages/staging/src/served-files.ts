/** What the viewer's `/files.json` answers: the files to show, in the order given. With none, it shows its own grid. */
export type ServedFiles = readonly { readonly name: string; readonly url: string }[];
