import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DoubleClap } from '../apps/web/src/microphone/double-clap.ts';
import { decode, RATE } from '../tests/support/media.ts';
import { clap, framesOf, joined, over, room } from '../tests/support/sounds.ts';
import { aside, atLeast, atMost } from './figure.ts';

const TRIALS = 300;

/** `NOT_CLAPS` names folders of music or speech, separated by colons. */
export async function* clapsBenchmark() {
  yield atLeast(`Generated double claps that are heard, of ${TRIALS}`, (100 * heardClaps()) / TRIALS, 90, '%');
  for (const folder of process.env.NOT_CLAPS?.split(':') ?? []) {
    const names = readdirSync(folder).filter((name) => /\.(wav|mp3|ogg|opus|flac|m4a|au)$/.test(name));
    let [seconds, triggers] = [0, 0];
    for (const name of names) {
      const sound = await decode(join(folder, name));
      seconds += sound.length / RATE;
      // As it is, and far off. Each comes out of a quiet room and falls back into it, as a double clap does.
      for (const gain of [1, 0.1]) {
        const played = sound.map((sample) => gain * sample);
        triggers += countTriggers(joined(room(2), played, room(2)));
      }
    }
    yield aside(`Minutes of sound in ${names.length} files of ${folder}`, seconds / 60);
    yield atMost('False starts, at full level and 20 dB down', triggers, 0);
  }
}

function countTriggers(sound) {
  const claps = new DoubleClap(RATE);
  return [...framesOf(sound)].filter((frame) => claps.hear(frame)).length;
}

/** From a dead room to a hall, near and far, quick and slow, and with the two claps unlike each other. */
function heardClaps() {
  const trials = Array.from({ length: TRIALS }, (_, trial) => {
    const between = (prime, least, most) => least + (((trial + 1) * Math.sqrt(prime)) % 1) * (most - least);
    const [peakDbfs, ringSeconds, ringDecibels] = [between(2, -28, -5), between(3, 0.2, 1.5), between(5, -20, -8)];
    const options = { peakDbfs, ringSeconds, ringDecibels, hertz: between(7, 700, 2500), seed: trial + 1 };
    const second = clap({ ...options, peakDbfs: peakDbfs + between(11, -4, 4), seed: TRIALS + trial });
    return countTriggers(
      over(room(4, between(13, -65, -48), trial + 1), [1.5, clap(options)], [1.5 + between(17, 0.17, 0.6), second]),
    );
  });
  return trials.filter((triggers) => triggers === 1).length;
}
