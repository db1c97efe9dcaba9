/**
 * The middle of a counting sort. Given the size of bucket n at n + 2, it leaves the bucket's start at n + 1. Placing
 * each item at `starts[bucket + 1]++` then leaves bucket n running from `starts[n]` to `starts[n + 1]`. Gives the total.
 */
export function sizesToStarts(starts: Uint32Array): number {
  for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
  return starts[starts.length - 1];
}
