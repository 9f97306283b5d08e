import { loadEngine } from '../../tests/audio/engine.ts';
import { markedSongFile } from '../../tests/audio/measure.ts';
import { launchChromium, signIn } from '../../tests/support/chromium.ts';
import { signUp } from '../../tests/support/client.ts';
import { launchService } from '../../tests/support/launch-service.ts';
import { blockedPage, fetchingAhead, tapToSound } from './live.ts';
import { longTrack, partSwitches } from './memory.ts';
import { fullSpeed, otherSpeeds, serverWait } from './rendered.ts';

/** The app's own engine in Chromium, fed by the real api and worker. */
export async function* playerBenchmark() {
  const service = await launchService({});
  const browser = await launchChromium(['--js-flags=--expose-gc']);
  try {
    console.log(`Chromium ${browser.version()}\n`);
    const api = await signUp(service);
    const track = await api.addTrack(await api.newRoutine(), await markedSongFile(120));

    for (const measure of [
      fullSpeed,
      otherSpeeds,
      serverWait,
      blockedPage,
      tapToSound,
      fetchingAhead,
      partSwitches,
      longTrack,
    ]) {
      // The recorder is a worklet that the app's security policy would refuse.
      const page = await browser.newPage({ baseURL: service.origin, bypassCSP: true });
      await signIn(page, api.user);
      const engine = await loadEngine(page, new URL('in-page.ts', import.meta.url));
      yield* measure({ api, track, page, engine });
      await page.close();
    }
  } finally {
    await browser.close();
    await service.stop();
  }
}
