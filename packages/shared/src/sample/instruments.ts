/** The level of one note, `t` seconds after it starts. */
export type Voice = (t: number) => number;

export interface Sound {
  voice: Voice;
  seconds: number;
}

const TURN = 2 * Math.PI;
const sine = (hertz: number, t: number) => Math.sin(TURN * hertz * t);
const decay = (t: number, seconds: number) => Math.exp(-t / seconds);
const hertzOf = (midiNote: number) => 440 * 2 ** ((midiNote - 69) / 12);

/** Fades a voice in and out, since a note that starts or stops at once clicks. */
function shaped(seconds: number, attackSeconds: number, releaseSeconds: number, voice: Voice): Sound {
  return { seconds, voice: (t) => voice(t) * Math.min(1, t / attackSeconds, (seconds - t) / releaseSeconds) };
}

/** Seeded, so the song is the same every time. Taking differences leaves mostly treble. */
function hiss(seed: number, brightness: number): () => number {
  let state = seed;
  let previous = 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const white = state / 2 ** 31;
    const value = (white - brightness * previous) / 2;
    previous = white;
    return value;
  };
}

export const kick = (): Sound =>
  shaped(0.32, 0.001, 0.05, (t) => Math.sin(TURN * (48 * t + 3.2 * (1 - decay(t, 0.028)))) * decay(t, 0.11));

export function snare(): Sound {
  const noise = hiss(1, -0.2);
  return shaped(0.22, 0.001, 0.04, (t) => noise() * decay(t, 0.055) + 0.5 * sine(190, t) * decay(t, 0.035));
}

export function cymbal(ringSeconds: number): Sound {
  const noise = hiss(2, 1);
  return shaped(ringSeconds * 5, 0.001, ringSeconds, (t) => noise() * decay(t, ringSeconds));
}

export function bass(note: number, seconds: number): Sound {
  const hertz = hertzOf(note);
  return shaped(seconds, 0.005, 0.04, (t) => {
    const overtones = 0.5 * sine(2 * hertz, t) + 0.3 * sine(3 * hertz, t) + 0.12 * sine(4 * hertz, t);
    return sine(hertz, t) * decay(t, 1.2) + overtones * decay(t, 0.25);
  });
}

/** An electric piano: frequency modulation that mellows as the note rings. */
export function keys(note: number, seconds: number): Sound {
  const hertz = hertzOf(note);
  return shaped(seconds, 0.004, 0.09, (t) => {
    const phase = TURN * hertz * t;
    return Math.sin(phase + 1.3 * decay(t, 0.35) * Math.sin(phase)) * decay(t, 0.9);
  });
}

export function pad(note: number, seconds: number): Sound {
  const hertz = hertzOf(note);
  return shaped(seconds, 0.3, 0.35, (t) => (sine(hertz * 0.998, t) + 0.7 * sine(hertz * 1.003, t)) / 2);
}

export function bell(note: number, seconds: number): Sound {
  const hertz = hertzOf(note);
  return shaped(seconds, 0.003, 0.12, (t) => {
    const phase = TURN * hertz * t;
    return Math.sin(phase + 1.1 * decay(t, 0.12) * Math.sin(2 * phase)) * decay(t, 0.4);
  });
}
