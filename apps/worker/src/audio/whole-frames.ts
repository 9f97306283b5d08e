/** Cuts a stream so that each piece holds whole frames, in memory of its own. What is left at the end is dropped. */
export async function* wholeFrames(pcm: AsyncIterable<Buffer>, frameBytes: number): AsyncGenerator<ArrayBuffer> {
  let leftOver: Buffer = Buffer.alloc(0);
  for await (const chunk of pcm) {
    const bytes = leftOver.length > 0 ? Buffer.concat([leftOver, chunk]) : chunk;
    const whole = bytes.length - (bytes.length % frameBytes);
    leftOver = bytes.subarray(whole);
    yield new Uint8Array(bytes.subarray(0, whole)).buffer;
  }
}
