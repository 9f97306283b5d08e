import loadFvad from '@echogarden/fvad-wasm';
import { VOICE_MODES, VoiceDetector } from '@runthrough/shared';
import { describe, expect, it } from 'vitest';
import { heardIn } from '../../apps/web/src/microphone/heard.ts';
import { FRAME_SECONDS, hear, listen, startByHand } from '../../apps/web/src/microphone/trigger.ts';
import { Ear } from '../../apps/web/src/recordings/recorder/ear.ts';
import { clap, framesOf, joined, over, room, speech, tone } from '../support/sounds.ts';

const LEVEL = { trigger: 'level', levelDbfs: -30, riseDecibels: 12, quietSeconds: 1, timeoutSeconds: 20 };
const ROOM = { ...LEVEL, trigger: 'room' };

/** When it enters each phase, in seconds. */
function run(sound, settings, { state = listen(), detector } = {}) {
  const entered = {};
  for (const [index, frame] of [...framesOf(sound)].entries()) {
    const before = state.phase;
    state = hear(state, heardIn([frame], detector), settings);
    if (state.phase !== before) entered[state.phase] = (index + 1) * FRAME_SECONDS;
  }
  return entered;
}

const near = (seconds, within = 0.15) => expect.toSatisfy((value) => Math.abs(value - seconds) <= within);

describe('a fixed level', () => {
  it.each([
    [-29.5, { capturing: near(1), finished: near(3) }],
    [-30.5, {}],
  ])('at -30 dBFS, given a tone with an RMS of %f', (dbfs, expected) => {
    expect(run(joined(room(1), tone(1, 500, dbfs + 3.01), room(2)), LEVEL)).toEqual(expected);
  });

  it('goes on through a pause, and takes no notice of a click', () => {
    const sound = over(room(8), [0.5, tone(0.02, 2000, -3)], [2, speech(1)], [3.7, speech(1)]);
    expect(run(sound, LEVEL)).toEqual({ capturing: near(2), finished: near(5.7) });
  });

  it('times out when nothing is heard, but never once it was started by hand', () => {
    const [sound, settings] = [over(room(9), [6, speech(1)]), { ...LEVEL, timeoutSeconds: 5 }];
    expect(run(sound, settings)).toEqual({ 'timed-out': near(5, 0.03) });
    expect(run(sound, settings, { state: startByHand(listen()) })).toEqual({ capturing: near(6), finished: near(8) });
  });

  it('is deaf while a sound of our own dies away', () => {
    const sound = over(room(5), [0, speech(0.75)], [2, speech(1)]);
    expect(run(sound, LEVEL, { state: listen(0.8) }).capturing).toEqual(near(2));
  });
});

describe('a rise above the room', () => {
  it.each([-62, -28])('follows a voice 20 dB above a room of %i dBFS, and not the room itself', (dbfs) => {
    const sound = over(room(6, dbfs), [2, speech(1, dbfs + 20)]);
    expect(run(sound, ROOM)).toEqual({ capturing: near(2), finished: near(4) });
  });

  it('leaves a long sound out of the average, so that it is not cut short', () => {
    const sound = over(room(16, -50), [1, tone(12, 400, -30)]);
    expect(run(sound, ROOM)).toEqual({ capturing: near(1), finished: near(14) });
  });

  it('gets used to a room that slowly fills', () => {
    const sound = joined(...Array.from({ length: 15 }, (_, step) => room(1, -60 + 2 * step, step + 1)));
    expect(run(sound, ROOM)).toEqual({});
  });

  it('is not set off by a faint sound after pure silence', () => {
    expect(run(joined(new Float32Array(96_000), room(2, -62)), ROOM)).toEqual({});
  });
});

it.each(VOICE_MODES)('waits for a voice in mode %i, past a hum and a clap that a level would take', async (mode) => {
  const hum = over(room(9), [0, tone(9, 30, -24)]);
  const sound = over(hum, [3, clap({ ringSeconds: 0.05 })], [5, speech(1.5, -16)]);
  const detector = new VoiceDetector(await loadFvad(), mode);
  // It has been listening to the room since the microphone was opened.
  for (const frame of framesOf(hum)) heardIn([frame], detector);
  expect(run(sound, LEVEL).capturing).toBeLessThan(0.1);
  expect(run(sound, { ...LEVEL, trigger: 'voice' }, { detector })).toEqual({
    capturing: near(5.25),
    finished: near(7.6, 0.3),
  });
});

it('keeps the half second before a trigger, and nothing of what it was deaf to', () => {
  function keptOf(sound, deafSeconds) {
    const ear = new Ear();
    ear.listen(deafSeconds);
    const frames = [...framesOf(sound)];
    const last = frames.findIndex((frame) => ear.hear([frame], LEVEL) === 'capturing');
    const kept = ear.takeMomentBefore().map(([frame]) => frames.indexOf(frame));
    expect(kept.at(-1)).toBe(last);
    return kept[0] * FRAME_SECONDS;
  }
  const sound = over(room(3), [1, speech(1)]);
  expect(keptOf(sound, 0)).toEqual(near(0.58, 0.05));
  expect(keptOf(sound, 0.8)).toEqual(near(0.8, 0.001));
});

it('learns a room that grows louder before it listens', () => {
  const ear = new Ear();
  for (const frame of framesOf(joined(room(1, -80), room(8, -45)))) ear.overhear([frame]);
  expect(ear.threshold(ROOM)).toEqual(near(-33, 1));
});
