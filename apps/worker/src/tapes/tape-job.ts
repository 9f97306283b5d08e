import { fileKeys, scoreOf } from '@runthrough/server';
import { failureMessage } from '../failure-message.ts';
import type { JobHandler } from '../job-handler.ts';
import { trimCache } from '../upkeep/trim-cache.ts';
import { renderTape } from './render-tape.ts';

const PROGRESS_EVERY_MS = 500;

export const tapeJob: JobHandler<'tape'> & JobHandler<'long-tape'> = {
  async run(context, { tapeId }) {
    const { db, files } = context;
    const where = { id: tapeId, status: 'processing' } as const;
    const tape = await db.tape.findUnique({ where });
    if (!tape) return;

    let reportedAtMs = performance.now();
    async function onProgress(fraction: number): Promise<void> {
      if (performance.now() - reportedAtMs < PROGRESS_EVERY_MS) return;
      reportedAtMs = performance.now();
      await db.tape.updateMany({ where, data: { fraction } });
    }
    const key = fileKeys.tape(tapeId);
    await files.write(key, (outputPath) =>
      renderTape(context, { ...tape, score: scoreOf(tape), outputPath, onProgress }),
    );
    await trimCache(context);

    await db.tape.updateMany({ where, data: { status: 'ready', fraction: 1 } });
    if ((await db.tape.count({ where: { id: tapeId } })) === 0) await files.remove(...fileKeys.wholeTape(tapeId));
  },

  async giveUp({ db }, { tapeId }, error) {
    const data = { status: 'failed', errorMessage: failureMessage(error) } as const;
    await db.tape.updateMany({ where: { id: tapeId, status: 'processing' }, data });
  },
};
