/** The bytes that `view` covers, not copied. */
export function bytesOf(view: ArrayBufferView): Uint8Array {
  if (view instanceof Uint8Array) return view;
  // A view of memory that was transferred away is empty, and its buffer cannot be viewed again.
  return view.byteLength ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength) : new Uint8Array();
}
