/** Enough of a name to know a file by, in letters that every file system takes. */
export function slugOf(name: string): string {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? ['case'];
  return words.join('-').slice(0, 60);
}
