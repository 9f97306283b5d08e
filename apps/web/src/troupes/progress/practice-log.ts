import type { PracticeTotals } from '@runthrough/shared/api';
import { newId } from '../../api/new-id.ts';
import { secondsOf } from '../../audio/playable-drill.ts';
import { personalOutbox } from '../../offline/personal-outbox.ts';
import { player } from '../../player/app-player.ts';
import { cachedRoutine, refreshRoutine } from '../../routines/routine-query.ts';
import { PracticeCounter, type Sighting } from './practice-counter.ts';

const GLANCE_MS = 250;
const REPORT_MS = 30_000;

/** Watches the player while a routine is in it, and reports what is practised. Returns the way to stop. */
export function logPractice(routineId: string): () => void {
  const sittingId = newId();
  const counter = new PracticeCounter();
  const reported = new Map<string, PracticeTotals>();
  let wasPaused = player.state.status === 'paused';

  const glance = () => counter.note(sightingIn(routineId), performance.now() / 1000);

  /** Resolves to whether there was anything new. */
  async function report(): Promise<boolean> {
    const news = [...counter.totals].filter(([partId, totals]) => reported.get(partId) !== totals);
    await Promise.all(
      news.map(([partId, totals]) => {
        reported.set(partId, totals);
        // It is refused for a part that has just been deleted, which is no news to anybody.
        return personalOutbox.put({ kind: 'practice', routineId, partId, sittingId, totals }).catch(() => undefined);
      }),
    );
    return news.length > 0;
  }

  const reportAndShow = () => report().then((isNews) => (isNews ? refreshRoutine(routineId) : undefined));
  const unsubscribe = player.subscribe(() => {
    glance();
    const isPaused = player.state.status === 'paused';
    if (isPaused && !wasPaused) reportAndShow();
    wasPaused = isPaused;
  });
  const timers = [setInterval(glance, GLANCE_MS), setInterval(report, REPORT_MS)];
  document.addEventListener('visibilitychange', report);

  return () => {
    unsubscribe();
    for (const timer of timers) clearInterval(timer);
    document.removeEventListener('visibilitychange', report);
    reportAndShow();
  };
}

function sightingIn(routineId: string): Sighting | null {
  const moment = player.state.status === 'playing' ? player.now() : null;
  if (moment?.step.phase !== 'music') return null;
  const { section, pass, speedPercent, range } = moment.step;
  const part = cachedRoutine(routineId)?.parts.find(({ id }) => id === section.id);
  return part ? { part, pass, speedPercent, range, trackSeconds: secondsOf(moment) } : null;
}
