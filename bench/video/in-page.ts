// Runs in the browser: the app's own player and follower, with a recorder on the sound and a watch on the frames.
import { fetchBytes } from '../../apps/web/src/api/request.ts';
import { DecodedAudio } from '../../apps/web/src/audio/decoded-audio.ts';
import { Player } from '../../apps/web/src/audio/player.ts';
import { Follower } from '../../apps/web/src/videos/follower.ts';
import { musicCue } from '../../apps/web/src/videos/music-cue.ts';
import { asBase64, drillOf } from '../../tests/audio/in-page/offline.ts';
import { attachRecorder } from '../player/in-page-recorder.ts';

const player = new Player(new DecodedAudio(fetchBytes));
const nextFrame = () => new Promise(requestAnimationFrame);

/** Plays a drill to its end. Gives the sound, and each frame with the moment of that sound at which it was on screen. */
export async function play({ video, ...material }) {
  const element = Object.assign(document.createElement('video'), { src: video.url, muted: true, width: 390 });
  document.body.replaceChildren(element);
  const { input } = player.device.wake();
  const recorder = await attachRecorder(input);
  const follower = new Follower(element, () => undefined);

  const frames = [];
  element.requestVideoFrameCallback(function note(_, { mediaTime, expectedDisplayTime }) {
    // The browser's own word on which sample leaves the speaker when. The follower does not use it.
    const { contextTime, performanceTime } = input.context.getOutputTimestamp();
    frames.push({ mediaTime, clockSeconds: contextTime + (expectedDisplayTime - performanceTime) / 1000 });
    element.requestVideoFrameCallback(note);
  });

  player.load('bench', drillOf(material));
  do {
    follower.follow(musicCue(player, video.offsetSeconds), await nextFrame().then(() => performance.now()));
  } while (element.readyState < 4);
  player.play();
  while (player.state.status !== 'paused') {
    await nextFrame();
    follower.follow(musicCue(player, video.offsetSeconds), performance.now());
  }
  recorder.stop();
  const firstSeconds = recorder.firstSeconds();
  return {
    sound: asBase64(recorder.samples()),
    frames: frames.map((frame) => ({ ...frame, clockSeconds: frame.clockSeconds - firstSeconds })),
  };
}
