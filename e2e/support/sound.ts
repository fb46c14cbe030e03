/** A minute of silence, as 8-bit WAV. */
export function silence() {
  const file = Buffer.alloc(44 + 480_000, 128);
  file.write('RIFF....WAVEfmt ');
  file.writeUInt32LE(file.length - 8, 4);
  [16, 0x10001, 8000, 8000, 0x80001].forEach((word, index) => file.writeUInt32LE(word, 16 + 4 * index));
  file.write('data', 36);
  file.writeUInt32LE(file.length - 44, 40);
  return file;
}
