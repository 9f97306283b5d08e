import { messageOf } from '../api/request.ts';
import { keepScreenOn } from '../audio/platform.ts';
import { DoubleClap } from '../microphone/double-clap.ts';
import { Microphone } from '../microphone/microphone.ts';
import { recorderView } from '../recordings/recorder/recorder-view.ts';
import { Store } from '../store.ts';
import { player } from './app-player.ts';
import { playerView } from './player-view.ts';

interface ClapState {
  isArmed: boolean;
  problem: string | null;
}

const OFF: ClapState = { isArmed: false, problem: null };

/** Starts the player on a double clap, each time that it has stopped. It keeps nothing of what it hears. */
class ClapToStart extends Store<ClapState> {
  #arming: AbortController | undefined;

  constructor() {
    super(OFF);
    // The mini player shows no sign of an open microphone.
    playerView.subscribe(() => playerView.state.size === 'mini' && this.disarm());
    recorderView.subscribe(() => recorderView.state && this.disarm());
  }

  /** Call it from a tap: a clap could not wake the speaker. */
  async arm(): Promise<void> {
    this.disarm();
    const arming = new AbortController();
    this.#arming = arming;
    this.set({ isArmed: true, problem: null });
    let claps: DoubleClap | undefined;
    try {
      player.device.wake();
      const microphone = await Microphone.open({
        sound: 'raw',
        onFrame([samples]) {
          if (player.state.status !== 'paused') claps?.forget();
          else if (samples && claps?.hear(samples)) player.play();
        },
        onInterrupted: () => this.disarm('The microphone was interrupted. Turn this on again.'),
      });
      if (arming.signal.aborted) return microphone.close();
      claps = new DoubleClap(microphone.format.sampleRate);
      for (const release of [microphone.close, keepScreenOn()]) arming.signal.addEventListener('abort', release);
    } catch (error) {
      if (!arming.signal.aborted) this.disarm(messageOf(error));
    }
  }

  disarm(problem: string | null = null): void {
    this.#arming?.abort();
    if (this.state.isArmed || problem !== this.state.problem) this.set({ isArmed: false, problem });
  }
}

export const clapToStart = new ClapToStart();
