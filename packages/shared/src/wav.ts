/** The 44 bytes in front of 16-bit samples in a WAV file. */
export function wavHeader(
  format: { sampleRate: number; channels: number },
  dataBytes: number,
): Uint8Array<ArrayBuffer> {
  const frameBytes = 2 * format.channels;
  const header = new Uint8Array(44);
  const view = new DataView(header.buffer);
  const writeTag = (offset: number, tag: string) => header.set(new TextEncoder().encode(tag), offset);
  writeTag(0, 'RIFF');
  view.setUint32(4, 36 + dataBytes, true);
  writeTag(8, 'WAVEfmt ');
  view.setUint32(16, 16, true); // size of the format chunk
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, format.channels, true);
  view.setUint32(24, format.sampleRate, true);
  view.setUint32(28, format.sampleRate * frameBytes, true);
  view.setUint16(32, frameBytes, true);
  view.setUint16(34, 16, true); // bits a sample
  writeTag(36, 'data');
  view.setUint32(40, dataBytes, true);
  return header;
}
