// Runs in the browser. `../engine.ts` bundles it and calls it.
import { PLAIN_LOOP, sectionOf } from '@runthrough/shared';
import { fetchBytes } from '../../../apps/web/src/api/request.ts';
import { DecodedAudio } from '../../../apps/web/src/audio/decoded-audio.ts';
import { Player } from '../../../apps/web/src/audio/player.ts';
import { SAMPLE_RATE } from '../../../apps/web/src/audio/sample-grid.ts';
import { Speaker } from '../../../apps/web/src/audio/speaker.ts';
import { sourceOf } from '../../../apps/web/src/player/sections.ts';

/** Less than the engine looks ahead, so it has to keep scheduling as it would in real time. */
const HOLD_EVERY_SECONDS = 4;

const NativeWorkletNode = window.AudioWorkletNode;

/** `mix` is put on every section: `isMuted`, `gain` and `cues`. */
export function drillOf({ parts, tracks, settings, grid, ...mix }) {
  const sections = parts.map((part) => {
    const track = tracks.find(({ id }) => id === part.trackId);
    return { ...sectionOf(part.id, part, track, grid), source: sourceOf(track, part) };
  });
  return { ...PLAIN_LOOP, ...settings, sections: sections.map((section) => ({ ...section, ...mix })) };
}

export function asBase64(samples) {
  return btoa(
    Array.from({ length: Math.ceil(samples.byteLength / 30_000) }, (_, chunk) =>
      String.fromCharCode(...new Uint8Array(samples.buffer).subarray(chunk * 30_000, (chunk + 1) * 30_000)),
    ).join(''),
  );
}

export async function decodeFile(url) {
  return asBase64((await new DecodedAudio(fetchBytes).load(url)).getChannelData(0));
}

/**
 * Presses play on the real `Player`, and renders what follows faster than real time. `script` lists what else is done
 * to it, as [seconds, method, argument]; the audio clock stands still meanwhile, so the result is the same every time.
 */
export async function render({ seconds, script = [], stretchedBy = 'device', ...material }) {
  const context = new OfflineAudioContext(2, Math.round(seconds * SAMPLE_RATE), SAMPLE_RATE);
  // The engine must treat a held clock as one that runs.
  Object.defineProperty(context, 'state', { value: 'running' });
  const speaker = new Speaker(context);
  const audio = new DecodedAudio(fetchBytes);
  const untilLoaded = watchCalls([audio, 'load'], [speaker.stretchers, 'warmUp']);
  const untilDelivered = watchWorklets();
  const untilIdle = () => untilLoaded().then(untilDelivered);
  const player = new Player(audio, {
    speaker,
    stretchedBy,
    wake: () => speaker,
    hasStalled: () => false,
    get heardTime() {
      return context.currentTime;
    },
  });

  const actions = {
    play: () => player.play(),
    pause: () => player.pause(),
    unload: () => player.unload(),
    seek: (cursor) => player.seek(cursor),
    update: (settings) => player.update(drillOf({ ...material, settings: { ...material.settings, ...settings } })),
    load: (changes) => player.load('test', drillOf({ ...material, ...changes })),
  };
  const holds = Array.from(
    { length: Math.floor((seconds - 0.1) / HOLD_EVERY_SECONDS) },
    (_, i) => (i + 1) * HOLD_EVERY_SECONDS,
  );
  for (const time of new Set([...holds, ...script.map(([at]) => at)])) {
    context.suspend(time).then(async () => {
      for (const [at, method, argument] of script) if (at === time) actions[method](argument);
      await untilIdle();
      context.resume();
    });
  }

  actions.load();
  actions.play();
  await untilIdle();
  const rendered = await context.startRendering();
  const { error } = player.state;
  player.unload();
  if (error) throw new Error(error);
  return asBase64(rendered.getChannelData(0));
}

/** Returns a wait that ends once none of these methods has a call under way, and none has led to another. */
function watchCalls(...methods) {
  let calls = [];
  for (const [owner, name] of methods) {
    const method = owner[name].bind(owner);
    owner[name] = (...args) => calls[calls.push(method(...args)) - 1];
  }
  return async () => {
    do {
      const watched = calls;
      calls = [];
      await Promise.allSettled(watched);
      await new Promise((resolve) => setTimeout(resolve));
    } while (calls.length > 0);
  };
}

/** Returns a wait that ends once every stretcher has taken in what it was sent. A render would outrun the post. */
function watchWorklets() {
  const ports = [];
  window.AudioWorkletNode = class extends NativeWorkletNode {
    constructor(...args) {
      super(...args);
      ports.push(this.port);
    }
  };
  const ask = (port) =>
    new Promise((resolve) => {
      port.addEventListener('message', resolve, { once: true });
      port.postMessage('ready?');
    });
  return () => Promise.all(ports.map(ask));
}
