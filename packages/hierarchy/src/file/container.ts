// The outside of a .pqh file: a header, then arrays. docs/stored-formats.md has the layout.
import { badType } from '@pq/core/internal';
import { checksum } from './checksum.js';
import { AT, isPrepared, MAGIC, sizeOf, TYPES } from './magic.js';

const NEWEST_VERSION = 2;

export type Section = Uint8Array | Int32Array | Float32Array | Float64Array;

export function damaged(cause: string): Error {
  return new Error(`the hierarchy is damaged: ${cause}; copy it again, or prepare the graph again`);
}

function checksumOf({ buffer, byteOffset, length }: Uint8Array): number {
  return checksum(new Int32Array(buffer, byteOffset + AT.length, (length - AT.length) / 4));
}

export function pack(version: number, sections: Section[]): Uint8Array {
  const bytes = new Uint8Array(
    sections.reduce((sum, { byteLength }) => sum + sizeOf(byteLength), AT.sections),
  );
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  view.setUint32(AT.version, version, true);
  view.setBigUint64(AT.length, BigInt(bytes.length), true);
  let at = AT.sections;
  for (const section of sections) {
    view.setUint32(
      at,
      TYPES.findIndex((type) => section instanceof type),
      true,
    );
    view.setUint32(at + 4, section.length, true);
    bytes.set(new Uint8Array(section.buffer, section.byteOffset, section.byteLength), at + 8);
    at += sizeOf(section.byteLength);
  }
  view.setUint32(AT.checksum, checksumOf(bytes), true);
  return bytes;
}

/** The sections, as views of the input. Throws unless it is whole. */
export function unpack(input: Uint8Array | ArrayBuffer): { version: number; sections: Section[] } {
  const bytes = aligned(input);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkHeader(bytes, view);
  const sections: Section[] = [];
  for (let at = AT.sections; at < bytes.length;) {
    const type = TYPES[view.getUint32(at, true)];
    const length = view.getUint32(at + 4, true);
    const end = at + sizeOf(length * type?.BYTES_PER_ELEMENT);
    if (!(end <= bytes.length)) throw damaged(`the section at byte ${at} has a wrong type or length`);
    sections.push(new type(bytes.buffer as ArrayBuffer, bytes.byteOffset + at + 8, length));
    at = end;
  }
  return { version: view.getUint32(AT.version, true), sections };
}

function aligned(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (!(input instanceof Uint8Array))
    throw badType('bytes', input, 'a Uint8Array or an ArrayBuffer, as read from a .pqh file');
  return input.byteOffset % 8 === 0 ? input : new Uint8Array(input);
}

function checkHeader(bytes: Uint8Array, view: DataView): void {
  if (bytes.length === 0) throw new Error('this is not a saved hierarchy: it is empty');
  if (!MAGIC.slice(0, bytes.length).every((byte, at) => bytes[at] === byte)) throw strange(bytes);
  if (bytes.length < AT.sections)
    throw new Error(`the hierarchy is cut short: it ends after ${bytes.length} bytes, within its header`);
  const version = view.getUint32(AT.version, true);
  if (version < 1 || version > NEWEST_VERSION) {
    throw new Error(
      `the hierarchy has format version ${version}, and this pq reads up to ${NEWEST_VERSION}; update pq, or prepare the graph again`,
    );
  }
  const length = Number(view.getBigUint64(AT.length, true));
  if (bytes.length < length)
    throw new Error(`the hierarchy is cut short: it has ${bytes.length} of its ${length} bytes`);
  if (bytes.length > length) throw damaged(`it has ${bytes.length} bytes, where its header says ${length}`);
  if (length % 8 !== 0 || checksumOf(bytes) !== view.getUint32(AT.checksum, true))
    throw damaged('its checksum does not match its contents');
}

/** The error for bytes that do not start with `MAGIC`. */
function strange(bytes: Uint8Array): Error {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    return new Error('this is gzipped; a saved hierarchy must be unzipped first');
  if (isPrepared(bytes))
    return damaged('its first bytes are changed, as by a transfer that took it for text');
  return new Error('this is not a saved hierarchy: it does not start as a .pqh file does');
}
