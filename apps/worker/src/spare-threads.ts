import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

const KEEP_SPARE_MS = 60_000;

export type Ask = <Answer>(message: unknown) => Promise<Answer>;

/**
 * Threads of one script, which answers each message with one message. A thread that has done its work is kept for a
 * while: loading and warming up take longer than analysing a short song, and songs tend to come in batches.
 */
export class SpareThreads {
  readonly #script: string;
  #spare: { thread: Worker; timer: NodeJS.Timeout } | undefined;

  constructor(script: string) {
    this.#script = script;
  }

  async use<Result>(signal: AbortSignal, work: (ask: Ask) => Promise<Result>): Promise<Result> {
    const thread = this.#takeSpare() ?? this.#start();
    const failure = new AbortController();
    const fail = (error: Error) => failure.abort(error);
    thread.on('error', fail).ref();
    try {
      const result = await work(async (message) => {
        failure.signal.throwIfAborted();
        thread.postMessage(message);
        return (await once(thread, 'message', { signal }))[0];
      });
      this.#keep(thread.off('error', fail));
      return result;
    } catch (error) {
      await thread.terminate();
      throw error;
    }
  }

  #start(): Worker {
    // The thread is always the built one, even where this process has been told to import from source.
    return new Worker(this.#script, { execArgv: [] });
  }

  #takeSpare(): Worker | undefined {
    const spare = this.#spare;
    this.#spare = undefined;
    clearTimeout(spare?.timer);
    return spare?.thread;
  }

  #keep(thread: Worker): void {
    const dropSpare = () => void this.#takeSpare()?.terminate();
    dropSpare();
    thread.unref();
    this.#spare = { thread, timer: setTimeout(dropSpare, KEEP_SPARE_MS).unref() };
  }
}
