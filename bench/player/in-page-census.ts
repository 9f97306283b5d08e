// Counts what is really still alive, by weak references and garbage collection, not by the engine's own bookkeeping.
const nodes = [];
const buffers = [];

for (const name of ['AudioBufferSourceNode', 'ConstantSourceNode', 'GainNode', 'AudioWorkletNode']) {
  const Native = window[name];
  window[name] = class extends Native {
    constructor(...args) {
      super(...args);
      nodes.push(new WeakRef(this));
    }
  };
}

const { decodeAudioData } = BaseAudioContext.prototype;
BaseAudioContext.prototype.decodeAudioData = async function (bytes) {
  const buffer = await decodeAudioData.call(this, bytes);
  buffers.push(new WeakRef(buffer));
  return buffer;
};

export async function census() {
  for (let round = 0; round < 3; round++) {
    await window.gc({ type: 'major', execution: 'async' });
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  const alive = (references) => references.flatMap((reference) => reference.deref() ?? []);
  return {
    nodes: alive(nodes).length,
    nodesEverMade: nodes.length,
    buffers: alive(buffers).length,
    bytes: alive(buffers).reduce((sum, buffer) => sum + 4 * buffer.length * buffer.numberOfChannels, 0),
  };
}
