// Writes a zip archive whose bytes depend only on the files' names and contents.
// Nothing is compressed, because zlib's output differs between its versions and between processors.

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END_OF_DIRECTORY = 0x06054b50;
const FORMAT_1_0 = 10;
const MADE_ON_UNIX = 3 << 8;
const FIRST_OF_JANUARY_1980 = (1 << 5) | 1;
const READABLE_FILE = 0o100644 * 2 ** 16;

const u16 = (value) => Buffer.from([value, value >>> 8]);
const u32 = (value) => Buffer.concat([u16(value), u16(value >>> 16)]);

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
  }
  return ~crc >>> 0;
}

/** The fields that a file's two headers share. */
const describe = (name, data) => [
  u16(FORMAT_1_0),
  u16(0), // flags
  u16(0), // compression
  u16(0), // time
  u16(FIRST_OF_JANUARY_1980),
  u32(crc32(data)),
  u32(data.length),
  u32(data.length),
  u16(name.length),
  u16(0), // extra field
];

/** `files` maps each path to its text or bytes. */
export function zip(files) {
  const entries = [];
  const headers = [];
  let offset = 0;
  for (const path of Object.keys(files).sort()) {
    const [name, data] = [Buffer.from(path), Buffer.from(files[path])];
    const fields = describe(name, data);
    const entry = Buffer.concat([u32(LOCAL_HEADER), ...fields, name, data]);
    entries.push(entry);
    headers.push(
      u32(CENTRAL_HEADER),
      u16(MADE_ON_UNIX | FORMAT_1_0),
      ...fields,
      Buffer.alloc(6), // comment, disk, internal attributes
      u32(READABLE_FILE),
      u32(offset),
      name,
    );
    offset += entry.length;
  }
  const directory = Buffer.concat(headers);
  return Buffer.concat([
    ...entries,
    directory,
    u32(END_OF_DIRECTORY),
    Buffer.alloc(4), // disks
    u16(entries.length),
    u16(entries.length),
    u32(directory.length),
    u32(offset),
    u16(0), // comment
  ]);
}
