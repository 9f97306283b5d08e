const RECORDER = `registerProcessor('recorder', class extends AudioWorkletProcessor {
  process([[samples]]) {
    this.port.postMessage([currentFrame, samples ?? new Float32Array(128)]);
    return true;
  }
});`;

/** Records a node on the audio thread, so that a busy page cannot affect what is measured. */
export async function attachRecorder(source) {
  const { context } = source;
  await context.audioWorklet.addModule(URL.createObjectURL(new Blob([RECORDER], { type: 'text/javascript' })));
  const node = new AudioWorkletNode(context, 'recorder');
  source.connect(node).connect(context.destination);
  let blocks = [];
  node.port.onmessage = ({ data }) => blocks.push(data);

  return {
    restart() {
      blocks = [];
    },
    stop() {
      node.port.onmessage = () => undefined;
    },
    /** Where `samples` begins on the audio clock. It is counted back, since blocks go missing while a node is new. */
    firstSeconds: () => (blocks.at(-1)[0] - 128 * (blocks.length - 1)) / context.sampleRate,
    /** On the audio clock. */
    firstSoundSeconds() {
      const isSound = (sample) => Math.abs(sample) > 0.02;
      const [frame, samples] = blocks.find(([, block]) => block.some(isSound)) ?? [];
      return samples && (frame + samples.findIndex(isSound)) / context.sampleRate;
    },
    samples() {
      const joined = new Float32Array(128 * blocks.length);
      for (const [index, [, samples]] of blocks.entries()) joined.set(samples, 128 * index);
      return joined;
    },
  };
}
