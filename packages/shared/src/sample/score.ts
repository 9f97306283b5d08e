import { bass, bell, cymbal, keys, kick, pad, type Sound, snare } from './instruments.ts';

export const BEAT_SECONDS = 0.5;
const BAR_SECONDS = 4 * BEAT_SECONDS;

export interface Note extends Sound {
  atSeconds: number;
  gain: number;
  /** From -1 (left) to 1 (right). */
  pan: number;
}

interface Chord {
  root: number;
  notes: number[];
}

type Play = (beat: number, sound: Sound, gain: number, pan?: number) => void;
type Arrangement = (play: Play, chord: Chord, bar: number) => void;

const Am: Chord = { root: 45, notes: [57, 60, 64, 67] };
const C: Chord = { root: 48, notes: [55, 60, 64, 67] };
const Dm: Chord = { root: 38, notes: [57, 60, 62, 65] };
const Em: Chord = { root: 40, notes: [55, 59, 62, 64] };
const F: Chord = { root: 41, notes: [57, 60, 64, 65] };
const G: Chord = { root: 43, notes: [55, 59, 62, 67] };

/** Four bars of [beat, MIDI note]. */
const CHORUS_TUNE: [number, number][][] = [
  [
    [0, 81],
    [1, 79],
    [1.5, 81],
    [2.5, 84],
    [3.5, 81],
  ],
  [
    [0, 79],
    [1.5, 74],
    [2.5, 76],
    [3, 79],
  ],
  [
    [0, 76],
    [1, 79],
    [1.5, 76],
    [2.5, 72],
    [3.5, 74],
  ],
  [
    [0, 76],
    [1.5, 72],
    [2, 69],
  ],
];

const EIGHTHS = [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5];

function playChord(play: Play, beat: number, chord: Chord, sound: (note: number) => Sound, gain: number): void {
  for (const [index, note] of chord.notes.entries()) play(beat, sound(note), gain, (index - 1.5) / 3);
}

const intro: Arrangement = (play, chord) => {
  playChord(play, 0, chord, (note) => keys(note, 2), 0.075);
  for (const beat of [0, 1, 2, 3]) play(beat, cymbal(0.02), 0.12, 0.3);
  for (const beat of [0, 2]) play(beat, kick(), 0.22);
};

const verse: Arrangement = (play, chord) => {
  for (const beat of [0, 2, 2.5]) play(beat, kick(), 0.36);
  for (const beat of [1, 3]) play(beat, snare(), 0.22, -0.1);
  for (const beat of EIGHTHS) play(beat, cymbal(0.015), beat % 1 ? 0.06 : 0.1, 0.3);
  for (const beat of [0, 1.5, 2.5]) play(beat, bass(chord.root, 0.45), 0.15);
  for (const beat of [0, 1.5, 3]) playChord(play, beat, chord, (note) => keys(note, 0.5), 0.045);
};

const chorus: Arrangement = (play, chord, bar) => {
  if (bar === 0) play(0, cymbal(0.4), 0.16, -0.3);
  for (const beat of [0, 1, 2, 3]) play(beat, kick(), 0.44);
  for (const beat of [1, 3]) play(beat, snare(), 0.28, -0.1);
  for (const beat of EIGHTHS) {
    play(beat, cymbal(beat % 1 ? 0.05 : 0.015), 0.1, 0.3);
    play(beat, bass(chord.root + (beat % 1 ? 12 : 0), 0.23), 0.16);
  }
  playChord(play, 0, chord, (note) => pad(note, 2.2), 0.055);
  for (const [beat, note] of CHORUS_TUNE[bar % CHORUS_TUNE.length] ?? []) {
    play(beat, bell(note, 0.7), 0.16);
    play(beat + 0.75, bell(note, 0.5), 0.04, bar % 2 ? 0.8 : -0.8);
  }
};

const bridge: Arrangement = (play, chord, bar) => {
  play(0, kick(), 0.26);
  play(0, bass(chord.root, 1.9), 0.1);
  playChord(play, 0, chord, (note) => pad(note, 2.2), 0.045);
  for (const [index, beat] of EIGHTHS.entries()) {
    play(beat, bell((chord.notes[index % 4] ?? chord.root) + 12, 0.4), 0.07, index % 2 ? 0.5 : -0.5);
    if (bar === 3) play(beat, snare(), 0.08 + 0.06 * beat);
    else if (beat % 1 === 0) play(beat, cymbal(0.02), 0.08, 0.3);
  }
};

const lastChord: Arrangement = (play, chord) => {
  play(0, kick(), 0.44);
  play(0, cymbal(0.38), 0.16, -0.3);
  play(0, bass(chord.root, 1.6), 0.15);
  playChord(play, 0, chord, (note) => keys(note, 1.9), 0.06);
};

const FORM = [
  { name: 'intro', bars: 4, chords: [Am, F, C, G], arrangement: intro },
  { name: 'verse', bars: 8, chords: [Am, F, C, G], arrangement: verse },
  { name: 'chorus', bars: 8, chords: [F, G, C, Am], arrangement: chorus },
  { name: 'bridge', bars: 4, chords: [Dm, Em, F, G], arrangement: bridge },
  { name: 'lastChorus', bars: 8, chords: [F, G, C, Am], arrangement: chorus },
  { name: 'lastChord', bars: 1, chords: [C], arrangement: lastChord },
] as const;

export type SectionName = (typeof FORM)[number]['name'];

const secondsOf = (sections: readonly { bars: number }[]) =>
  sections.reduce((sum, { bars }) => sum + bars * BAR_SECONDS, 0);

export const SCORE_SECONDS = secondsOf(FORM);

export function sectionStartSeconds(name: SectionName): number {
  const index = FORM.findIndex((section) => section.name === name);
  return secondsOf(FORM.slice(0, index));
}

/** Every note of the sample song: 120 beats a minute, in four. Voices hold state, so each rendering composes anew. */
export function composeNotes(): Note[] {
  const notes: Note[] = [];
  for (const { name, bars, chords, arrangement } of FORM) {
    for (let bar = 0; bar < bars; bar++) {
      const barSeconds = sectionStartSeconds(name) + bar * BAR_SECONDS;
      const play: Play = (beat, sound, gain, pan = 0) => {
        notes.push({ ...sound, atSeconds: barSeconds + beat * BEAT_SECONDS, gain, pan });
      };
      arrangement(play, chords[bar % chords.length] ?? chords[0], bar);
    }
  }
  return notes;
}
