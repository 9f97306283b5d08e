import * as sounds from '../../../packages/shared/src/sample/instruments.ts';
import { seededRandom } from './random.ts';

const SCALE = [0, 2, 4, 5, 7, 9, 11];
const FORMS = ['IABABCB', 'ABAB', 'AABA', 'IABCABCO', 'ABCB', 'IABACA', 'BABCBO', 'IABCBO'];

/**
 * A song that a seed decides, with its true beats, downbeats and sections. Each letter of the form has its own chords,
 * tune and band. `bpmAt(share)` gives the tempo at a share of the song.
 */
export function composeSong(seed, options = {}) {
  const { pick, between } = seededRandom(seed);
  const bpm = between(84, 150);
  const {
    form = pick(FORMS),
    beatsABar = pick([4, 4, 4, 3]),
    bpmAt = () => bpm,
    bars,
    startSeconds = between(0, 1),
  } = options;
  const key = pick([0, 2, 3, 5, 7, 8, 10]);
  const letters = [...new Set(form)];
  const styles = Object.fromEntries(
    letters.map((letter, index) => [letter, styleOf(100 * seed + index, letter, beatsABar)]),
  );

  // Two of a letter in a row are one section.
  const plan = form
    .match(/(.)\1*/g)
    .map((run) => ({ label: run[0], barCount: run.length * (bars ?? styles[run[0]].bars) }));
  const beatCount = beatsABar * plan.reduce((sum, { barCount }) => sum + barCount, 0);
  const song = { notes: [], beats: [], downbeats: [], sections: [], seconds: startSeconds };
  for (const { label, barCount } of plan) {
    song.sections.push({ label, startSeconds: song.seconds });
    for (let bar = 0; bar < barCount; bar++) {
      const beatSeconds = 60 / bpmAt(song.beats.length / beatCount);
      const play = (beat, sound, gain) =>
        song.notes.push({ ...sound, atSeconds: song.seconds + beat * beatSeconds, gain: gain * between(0.85, 1.15) });
      playBar(play, styles[label], { bar, key, beatsABar, beatSeconds, isLast: bar === barCount - 1 });
      song.downbeats.push(song.seconds);
      for (let beat = 0; beat < beatsABar; beat++) song.beats.push(song.seconds + beat * beatSeconds);
      song.seconds += beatsABar * beatSeconds;
    }
  }
  return song;
}

function styleOf(seed, letter, beatsABar) {
  const { pick, between } = seededRandom(seed);
  const isEdge = 'IO'.includes(letter);
  const eighths = Array.from({ length: 2 * beatsABar }, (_, index) => index / 2);
  const beats = eighths.filter(Number.isInteger);
  const some = (share) => eighths.filter((beat) => between(0, 1) < (beat % 1 ? share / 2 : share));
  const hasDrums = between(0, 1) < (isEdge ? 0.4 : 0.9);
  return {
    bars: isEdge ? pick([4, 4, 8]) : pick([8, 8, 8, 12, 16, 6, 9]),
    degrees: Array.from({ length: pick([2, 4, 4, 4, 8]) }, () => pick([0, 0, 1, 2, 3, 4, 5])),
    kicks: hasDrums ? pick([[0], [0, 2], [0, 2, 2.5], beats]).filter((beat) => beatsABar === 4 || beat === 0) : [],
    snares: hasDrums ? pick([[], beatsABar === 4 ? [1, 3] : [1, 2], beatsABar === 4 ? [1, 3] : [1, 2]]) : [],
    hats: pick([beats, eighths, hasDrums ? [] : beats]),
    bassBeats: pick([[0], [0, 2], beats, eighths]),
    chordBeats: pick([[0], [0, 1.5], beats]),
    chordSound: pick([sounds.keys, sounds.pad]),
    tune: pick([[], [1, 2, 3, 4], [1, 2, 3, 4]]).map(() => some(0.7).map((beat) => [beat, pick([0, 2, 4, 7])])),
    fills: hasDrums && pick([true, false]),
  };
}

function playBar(play, style, { bar, key, beatsABar, beatSeconds, isLast }) {
  const degree = style.degrees[bar % style.degrees.length];
  const noteOf = (step) => key + SCALE[(degree + step) % 7] + 12 * Math.floor((degree + step) / 7);
  const held = (beats, index) => ((beats[index + 1] ?? beatsABar) - beats[index]) * beatSeconds;

  for (const beat of style.kicks) play(beat, sounds.kick(), 0.4);
  for (const beat of style.snares) play(beat, sounds.snare(), 0.25);
  for (const beat of style.hats) play(beat, sounds.cymbal(0.018), beat % 1 ? 0.06 : 0.1);
  if (isLast && style.fills) for (const back of [1, 0.75, 0.5, 0.25]) play(beatsABar - back, sounds.snare(), 0.2);
  for (const [index, beat] of style.bassBeats.entries())
    play(beat, sounds.bass(36 + (noteOf(0) % 12), 0.9 * held(style.bassBeats, index)), 0.15);
  for (const [index, beat] of style.chordBeats.entries()) {
    for (const step of [0, 2, 4]) play(beat, style.chordSound(52 + noteOf(step), held(style.chordBeats, index)), 0.06);
  }
  for (const [beat, step] of style.tune[bar % 4] ?? []) play(beat, sounds.bell(64 + noteOf(step), 0.5), 0.13);
}

/** Notes at no regular distance, as a pianist might play between two numbers. */
export function composeFreeTime(seed, seconds) {
  const { pick, between } = seededRandom(seed);
  const notes = [];
  for (let atSeconds = 0; atSeconds < seconds - 1; atSeconds += 0.15 + between(0, 1.1) ** 2) {
    notes.push({ ...sounds.keys(pick([48, 60, 72]) + pick(SCALE), 1.5), atSeconds, gain: between(0.1, 0.3) });
  }
  return { notes, seconds };
}

/** Mono samples. */
export function renderSong({ notes, seconds }, sampleRate) {
  const mix = new Float32Array(Math.ceil(seconds * sampleRate));
  for (const note of notes) {
    const first = Math.round(note.atSeconds * sampleRate);
    const frames = Math.min(mix.length - first, Math.floor(note.seconds * sampleRate));
    for (let frame = 0; frame < frames; frame++) mix[first + frame] += note.gain * note.voice(frame / sampleRate);
  }
  return mix.map(Math.tanh);
}
