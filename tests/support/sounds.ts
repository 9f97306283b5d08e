// Sounds of a rehearsal room, as mono samples.
import { amplitudeOf, meanSquareOf, wavHeader } from '@runthrough/shared';
import { RATE, saveFile } from './media.ts';

const lengthOf = (seconds) => Math.round(seconds * RATE);

function noiseSource(seed) {
  let state = Math.imul(seed, 2_654_435_761) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
}

function atRms(dbfs, samples) {
  const gain = amplitudeOf(dbfs) / Math.sqrt(meanSquareOf(samples));
  return samples.map((sample) => gain * sample);
}

/** `dbfs` is its peak. */
export function tone(seconds, hertz, dbfs) {
  const amplitude = amplitudeOf(dbfs);
  return new Float32Array(lengthOf(seconds)).map((_, at) => amplitude * Math.sin((2 * Math.PI * hertz * at) / RATE));
}

/** The dull hiss of an empty room. */
export function room(seconds, dbfs = -60, seed = 1) {
  const next = noiseSource(seed);
  let low = 0;
  return atRms(
    dbfs,
    new Float32Array(lengthOf(seconds)).map(() => {
      low += 0.03 * (next() - low);
      return low;
    }),
  );
}

function resonate(samples, hertz, bandwidth) {
  const radius = Math.exp((-Math.PI * bandwidth) / RATE);
  const feedback = 2 * radius * Math.cos((2 * Math.PI * hertz) / RATE);
  let [last, beforeLast] = [0, 0];
  return samples.map((sample) => {
    [last, beforeLast] = [sample + feedback * last - radius ** 2 * beforeLast, last];
    return last;
  });
}

const VOWELS = [
  [730, 1090, 2440],
  [400, 2000, 2550],
  [570, 840, 2410],
];

/** Sung vowels, a quarter of a second each, that swell like syllables. */
export function speech(seconds, dbfs = -20) {
  const syllables = Array.from({ length: Math.round(4 * seconds) }, (_, index) => {
    const period = Math.round(RATE / (150 - 12 * (index % 4)));
    const pulses = new Float32Array(lengthOf(0.25)).map((_, at) => (at % period === 0 ? 1 : 0) - 1 / period);
    const voiced = VOWELS[index % 3].reduce((sound, hertz) => resonate(sound, hertz, 110), pulses);
    return atRms(
      dbfs,
      voiced.map((sample, at) => sample * Math.sin((Math.PI * at) / voiced.length) ** 0.7),
    );
  });
  return joined(...syllables);
}

/** A burst with the ring of cupped hands, and then the room's: `ringSeconds` is how long that takes to fall 60 dB. */
export function clap({ peakDbfs = -12, hertz = 1400, ringSeconds = 0.5, ringDecibels = -14, seed = 1 } = {}) {
  const next = noiseSource(seed);
  const burst = new Float32Array(lengthOf(ringSeconds)).map((_, at) => {
    const seconds = at / RATE;
    return next() * (Math.exp(-seconds / 0.006) + amplitudeOf(ringDecibels - (60 * seconds) / ringSeconds));
  });
  const rung = resonate(burst, hertz, 1500);
  const gain = amplitudeOf(peakDbfs) / rung.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  return rung.map((sample) => gain * sample);
}

export function joined(...sounds) {
  const whole = new Float32Array(sounds.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const sound of sounds) {
    whole.set(sound, at);
    at += sound.length;
  }
  return whole;
}

/** Adds each [seconds, sound] to a copy of the background. */
export function over(background, ...events) {
  const mix = background.slice();
  for (const [seconds, sound] of events) {
    const target = mix.subarray(lengthOf(seconds));
    for (let at = 0; at < Math.min(sound.length, target.length); at++) target[at] += sound[at];
  }
  return mix;
}

export function* framesOf(samples, seconds = 0.02) {
  const length = lengthOf(seconds);
  for (let at = 0; at + length <= samples.length; at += length) yield samples.subarray(at, at + length);
}

export function wavOf(name, ...channels) {
  const pcm = new Int16Array(channels.length * channels[0].length).map((_, index) =>
    Math.round(32_767 * channels[index % channels.length][Math.floor(index / channels.length)]),
  );
  const header = wavHeader({ sampleRate: RATE, channels: channels.length }, pcm.byteLength);
  return saveFile(name, Buffer.concat([header, Buffer.from(pcm.buffer)]));
}

export function rmsDbfsBetween(samples, fromSeconds, toSeconds) {
  return 10 * Math.log10(meanSquareOf(samples.subarray(lengthOf(fromSeconds), lengthOf(toSeconds))));
}
