import type { Preferences } from '@runthrough/shared';
import type { Me, PlayerSettings, PracticeTotals, Readiness, Routine } from '@runthrough/shared/api';
import { ApiError, briefly, isPassingTrouble } from '../api/request.ts';
import { draftStorage } from '../drafts/draft-storage.ts';
import { noteAccount } from './kept-account.ts';

const FOLDER = 'personal';
const NOT_BEGUN = { passes: 0, seconds: 0, bestSpeedPercent: null, practisedAt: null };

/** People's phones hold these. Each states how things are, so sending one twice counts nothing twice. */
type RoutineNews = { routineId: string } & (
  | { kind: 'readiness'; partId: string; readiness: Readiness | null }
  | { kind: 'practice'; partId: string; sittingId: string; totals: PracticeTotals }
  | { kind: 'settings'; targetId: string; settings: PlayerSettings }
);
type PersonalNews = RoutineNews | { kind: 'preferences'; changes: Partial<Preferences> };
type Entry = PersonalNews & { madeAtMs: number };

/** What only concerns the person here waits on the device until the server has it. A closed tab loses none. */
class PersonalOutbox {
  #entries = new Map<string, Entry>();
  readonly #sending = new Map<string, Promise<void>>();

  /** Takes up what an earlier page left. */
  resume(): void {
    const stored = draftStorage.readAll(FOLDER).filter(Boolean) as Entry[];
    this.#entries = new Map(stored.map((entry) => [keyOf(entry), entry]));
  }

  /** It is on the device at once. Resolves when it has been sent, or has to wait. Rejects if the server refuses it. */
  put(news: PersonalNews): Promise<void> {
    const entry = { ...news, madeAtMs: Date.now() };
    this.#entries.set(keyOf(entry), entry);
    draftStorage.write(keyOf(entry), entry);
    return this.#sendInTurn(keyOf(entry));
  }

  /** Resolves to whether there was anything to send. What is refused, as for a part that is gone, is dropped. */
  async sendAll(): Promise<boolean> {
    const results = await Promise.allSettled([...this.#entries.keys()].map((key) => this.#sendInTurn(key)));
    return results.length > 0;
  }

  /** The routine as it will be once the server has heard. */
  applyTo(routine: Routine): Routine {
    const entries = [...this.#entries.values()].filter((entry) => entry.kind !== 'preferences');
    return entries.filter(({ routineId }) => routineId === routine.id).reduce(withNews, routine);
  }

  get unsentPreferences(): Partial<Preferences> {
    return [...this.#entries.values()].find((entry) => entry.kind === 'preferences')?.changes ?? {};
  }

  #sendInTurn(key: string): Promise<void> {
    const send = () => this.#send(key);
    // With nothing before it, it starts at once, which a page that is closing needs.
    const sending = this.#sending.get(key)?.then(send, send) ?? send();
    this.#sending.set(key, sending);
    return sending.finally(() => this.#sending.get(key) === sending && this.#sending.delete(key));
  }

  async #send(key: string): Promise<void> {
    const entry = this.#entries.get(key);
    if (!entry) return;
    try {
      await deliver(entry);
    } catch (error) {
      if (isPassingTrouble(error) || (error instanceof ApiError && [401, 429].includes(error.status))) return;
      this.#forget(key, entry);
      throw error;
    }
    this.#forget(key, entry);
  }

  /** Unless this page, or another tab, has put a newer one in its place. */
  #forget(key: string, entry: Entry): void {
    if (this.#entries.get(key) !== entry) return;
    this.#entries.delete(key);
    if ((draftStorage.read(key) as Entry | null)?.madeAtMs === entry.madeAtMs) draftStorage.write(key, null);
  }
}

function keyOf(news: PersonalNews): string {
  if (news.kind === 'preferences') return `${FOLDER}/${news.kind}`;
  const subject = news.kind === 'settings' ? news.targetId : news.partId;
  return [FOLDER, news.kind, subject, ...(news.kind === 'practice' ? [news.sittingId] : [])].join('/');
}

function deliver(entry: Entry): Promise<unknown> {
  const ageSeconds = Math.max(0, Date.now() - entry.madeAtMs) / 1000;
  switch (entry.kind) {
    case 'preferences':
      return briefly<Me>('PATCH', '/me', { preferences: entry.changes }).then(noteAccount);
    case 'readiness':
      return briefly('PUT', `/parts/${entry.partId}/readiness`, { readiness: entry.readiness, ageSeconds });
    case 'practice':
      return briefly('PUT', `/parts/${entry.partId}/practice`, {
        sittingId: entry.sittingId,
        ...entry.totals,
        ageSeconds,
      });
    case 'settings': {
      const kind = entry.targetId === entry.routineId ? 'routines' : 'parts';
      return briefly('PUT', `/${kind}/${entry.targetId}/player-settings`, entry.settings);
    }
  }
}

/** Practice is left to the server to add up, since only it knows how much of a sitting it has counted. */
export function withNews(routine: Routine, news: RoutineNews): Routine {
  const { player, progress } = routine;
  if (news.kind === 'practice') return routine;
  if (news.kind === 'settings')
    return { ...routine, player: { ...player, settings: { ...player.settings, [news.targetId]: news.settings } } };
  const { partId, readiness } = news;
  const before = progress.find((other) => other.partId === partId);
  const others = progress.filter((other) => other !== before);
  return { ...routine, progress: [...others, { ...NOT_BEGUN, ...before, partId, readiness }] };
}

export const personalOutbox = new PersonalOutbox();
