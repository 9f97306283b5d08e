import { wavHeader } from '@runthrough/shared';
import { madeOnce, RATE, saveFile } from '../support/media.ts';

export const TONE_HERTZ = 440;

/** How long after each whole second of the marked song its mark is centred. */
export const MARK_DELAY_SECONDS = 0.01;

/** A steady tone, whose pitch can be measured, with a short high mark on every second, whose time can be. */
export function markedSongFile(seconds) {
  return madeOnce(`marked ${seconds}`, () => saveMarkedSong(seconds));
}

function saveMarkedSong(seconds) {
  const format = { sampleRate: 44_100, channels: 2 };
  const samples = Int16Array.from({ length: 2 * seconds * format.sampleRate }, (_, index) => {
    const t = Math.floor(index / 2) / format.sampleRate;
    const intoMark = (t % 1) / (2 * MARK_DELAY_SECONDS);
    const mark = intoMark < 1 ? Math.sin(Math.PI * intoMark) ** 2 * Math.sin(2 * Math.PI * 5000 * t) : 0;
    return 32_767 * (0.2 * Math.sin(2 * Math.PI * TONE_HERTZ * t) + 0.5 * mark);
  });
  return saveFile('marked.wav', Buffer.concat([wavHeader(format, samples.byteLength), Buffer.from(samples.buffer)]));
}

/** Runs of samples that are above a level, as [first, last]. Gaps shorter than a tenth of a second do not end a run. */
function runsAbove(samples, level) {
  const runs = [];
  for (let index = 0; index < samples.length; index++) {
    if (Math.abs(samples[index]) <= level) continue;
    if (index - runs.at(-1)?.[1] < RATE / 10) runs.at(-1)[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}

/** The stretches that are not silent, as [start, end] in seconds. */
export function soundsIn(sound) {
  return runsAbove(sound, 0.002).map(([first, last]) => [first / RATE, (last + 1) / RATE]);
}

/** When each mark is heard: the centre of its energy, in seconds. */
export function markTimes(sound) {
  // The second difference all but removes the low tone.
  const treble = sound.map((sample, index) => (index < 2 ? 0 : sample - 2 * sound[index - 1] + sound[index - 2]));
  return runsAbove(treble, 0.02).map(([first, last]) => {
    let [energy, moment] = [0, 0];
    for (let index = first; index <= last; index++) {
      energy += treble[index] ** 2;
      moment += index * treble[index] ** 2;
    }
    return moment / energy / RATE;
  });
}

/** How far the tone is from its true pitch, from the times at which it rises through zero. */
export function centsOff(sound, fromSeconds, toSeconds) {
  const crossings = [];
  for (let index = Math.round(fromSeconds * RATE); index < toSeconds * RATE; index++) {
    if (sound[index] < 0 && sound[index + 1] >= 0)
      crossings.push(index + sound[index] / (sound[index] - sound[index + 1]));
  }
  const hertz = ((crossings.length - 1) * RATE) / (crossings.at(-1) - crossings[0]);
  return 1200 * Math.log2(hertz / TONE_HERTZ);
}

export function largestDifference(a, b) {
  if (a.length !== b.length) throw new Error(`Compared ${a.length} samples with ${b.length}`);
  return a.reduce((largest, sample, index) => Math.max(largest, Math.abs(sample - b[index])), 0);
}
