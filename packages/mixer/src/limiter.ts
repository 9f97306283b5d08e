/** The times that the gain would take to fall to nothing, and to come back from there. */
const [ATTACK_SECONDS, RELEASE_SECONDS] = [0.01, 0.2];

/**
 * Turns interleaved stereo down, smoothly, wherever it would clip: in a crossfade of two loud songs, or under a click.
 * All else passes unchanged, and nothing is moved in time.
 */
export async function* limited(blocks: AsyncIterable<Float32Array<ArrayBuffer>>, sampleRate: number) {
  const [fall, rise] = [1 / (ATTACK_SECONDS * sampleRate), 1 / (RELEASE_SECONDS * sampleRate)];
  let gain = 1;

  /** The most that each frame may have, with time to get down to what the later ones need. */
  function ceilingsOf(samples: Float32Array, after: number): Float32Array {
    const ceilings = new Float32Array(samples.length / 2);
    for (let [frame, ceiling] = [ceilings.length - 1, after]; frame >= 0; frame--) {
      const peak = Math.max(1, Math.abs(samples[2 * frame] ?? 0), Math.abs(samples[2 * frame + 1] ?? 0));
      ceiling = Math.min(ceiling + fall, 1 / peak);
      ceilings[frame] = ceiling;
    }
    return ceilings;
  }

  function limit(samples: Float32Array<ArrayBuffer>, next?: Float32Array): Float32Array<ArrayBuffer> {
    const ahead = next?.subarray(0, 2 * Math.ceil(1 / fall));
    const ceilings = ceilingsOf(samples, (ahead && ceilingsOf(ahead, 1)[0]) ?? 1);
    for (let frame = 0; frame < ceilings.length; frame++) {
      gain = Math.min(gain + rise, ceilings[frame] ?? 1);
      samples[2 * frame] = (samples[2 * frame] ?? 0) * gain;
      samples[2 * frame + 1] = (samples[2 * frame + 1] ?? 0) * gain;
    }
    return samples;
  }

  let held: Float32Array<ArrayBuffer> | undefined;
  for await (const block of blocks) {
    if (held) yield limit(held, block);
    held = block;
  }
  if (held) yield limit(held);
}
