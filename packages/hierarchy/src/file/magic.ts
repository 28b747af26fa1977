// This file imports nothing, so that the command can tell a file's kind without loading the package.

/** The first bytes of a .pqh file. As in PNG, a transfer that takes the file for text changes one of them. */
export const MAGIC = [0x89, 0x50, 0x51, 0x48, 0x0d, 0x0a, 0x1a, 0x0a];

/** Whether bytes start as a saved hierarchy does, or did before such a transfer. Eight are enough. */
export function isPrepared(bytes: Uint8Array): boolean {
  // The first byte becomes U+FFFD where the file is read as UTF-8.
  return ['\x89PQH', '\xef\xbf\xbdPQH'].some(
    (start) => String.fromCharCode(...bytes.subarray(0, start.length)) === start,
  );
}

/** Where each field of the header starts. The checksum covers all that follows it. */
export const AT = { version: 8, checksum: 12, length: 16, sections: 24 };
/** By the number that stands for each in a file. */
export const TYPES = [Uint8Array, Int32Array, Float32Array, Float64Array];

/** A section's type and length take 8 bytes, and its end is padded to a multiple of 8. */
export function sizeOf(byteLength: number): number {
  return 8 + 8 * Math.ceil(byteLength / 8);
}

/** Whether a whole `.pqh` file holds a road map, for `parseMap`. It does not check the file. */
export function isPreparedMap(bytes: Uint8Array): boolean {
  // A map is an attachment, the only section of bytes that can come last.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let type: (typeof TYPES)[number] | undefined;
  let at = AT.sections;
  while (at + 8 <= bytes.length) {
    type = TYPES[view.getUint32(at, true)];
    at += sizeOf(view.getUint32(at + 4, true) * type?.BYTES_PER_ELEMENT);
  }
  return isPrepared(bytes) && at === bytes.length && type === Uint8Array;
}
