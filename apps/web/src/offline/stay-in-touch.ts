import { connection } from '../api/connection.ts';
import { ME_KEY, queryClient } from '../api/query-client.ts';
import { briefly } from '../api/request.ts';
import { readRecord } from './kept-copy.ts';
import { keptRoutines } from './kept-routines.ts';
import { personalOutbox } from './personal-outbox.ts';
import { canWorkOffline, storeApp } from './service-worker-link.ts';

const TRY_SERVER_MS = 3000;
const CATCH_UP_MS = 5 * 60_000;

/** The app's files can wait until the page and its music have had the network. */
const STORE_APP_AFTER_MS = 5000;

/** What changes on the server without changing its address. */
const LIVE_QUERIES = [ME_KEY[0], 'routine', 'library'];

let hasBegun = false;

/** For as long as the page is open: watches for a lost server, sends what is waiting, and keeps the copies fresh. */
export function stayInTouch(): void {
  catchUp();
  if (hasBegun) return;
  hasBegun = true;
  connection.subscribe(() => connection.state && readAgain().then(catchUp));
  for (const store of [connection, keptRoutines]) store.subscribe(showWhatPlays);
  setInterval(tryServer, TRY_SERVER_MS);
  addEventListener('online', tryServer);
  setInterval(catchUp, CATCH_UP_MS);
  document.addEventListener('visibilitychange', () => document.hidden || catchUp());
  if (canWorkOffline()) setTimeout(storeApp, STORE_APP_AFTER_MS);
}

function tryServer(): void {
  if (connection.state || document.hidden) return;
  // Any answer sets the connection right. Tries that hang must not pile up.
  briefly('GET', '/server').catch(() => undefined);
}

/** The page may have read a new version whose music then failed to arrive. With no server, only the old one plays. */
async function showWhatPlays(): Promise<void> {
  for (const { id, isBehind } of Object.values(keptRoutines.state)) {
    const record = isBehind && !connection.state && (await readRecord(id));
    if (record) queryClient.setQueryData(['routine', id], personalOutbox.applyTo(record.routine));
  }
}

function readAgain(): Promise<void> {
  return queryClient.invalidateQueries({
    predicate: ({ queryKey: [scope], state }) => state.status === 'error' || LIVE_QUERIES.includes(scope as string),
  });
}

/** A private window may refuse the caches, and then has nothing to keep fresh. */
function catchUp(): void {
  personalOutbox.sendAll().then((hadNews) => (hadNews && connection.state ? readAgain() : undefined));
  if (!canWorkOffline()) return;
  keptRoutines
    .inspectAll()
    .then(() => keptRoutines.refreshAll())
    .catch(() => undefined);
  navigator.serviceWorker
    .getRegistration()
    .then((registration) => registration?.update())
    .catch(() => undefined);
}
