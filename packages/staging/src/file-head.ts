/** Enough of a file to tell whether it is a scene file or a saved state. */
export const HEAD_BYTES = 512;

/** The ASCII at the start of a file. Without its byte-order mark and its zeros, UTF-16 reads so too. */
export function headText(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter((byte) => byte > 0 && byte < 128));
}
