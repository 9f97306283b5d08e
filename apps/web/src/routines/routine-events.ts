import type { RoutineEvent } from '@runthrough/shared/api';
import { queryClient } from '../api/query-client.ts';
import { noteTrackProgress } from '../songs/track-progress.ts';
import { progressQuery } from '../troupes/progress/progress-query.ts';
import { noteUploadProgress } from '../uploads/uploads.ts';
import { noteVideoProgress } from '../videos/video-progress.ts';
import { refreshRoutine } from './routine-query.ts';

const REOPEN_MS = 5000;

/** Changes come in bursts, such as a part and then its audio. One read serves a burst. */
const GATHER_MS = 40;

/** Browsers allow six connections to a server, so everything on a page shares one stream for each routine. */
const streams = new Map<string, { followers: number; close(): void }>();

/** Keeps the cached routine and its progress up to date. Returns the way to stop. */
export function followRoutine(routineId: string): () => void {
  const stream = streams.get(routineId) ?? { followers: 0, close: openStream(routineId) };
  streams.set(routineId, stream);
  stream.followers++;
  return () => {
    if (--stream.followers > 0) return;
    stream.close();
    streams.delete(routineId);
  };
}

function openStream(routineId: string): () => void {
  let source: EventSource | undefined;
  let reopenTimer: ReturnType<typeof setTimeout> | undefined;
  let refreshTimer: ReturnType<typeof setTimeout> | undefined;

  function onEvent(event: RoutineEvent): void {
    if (event.type === 'track-progress') noteTrackProgress(event);
    if (event.type === 'video-progress') noteVideoProgress(event);
    if (event.type === 'upload-progress') noteUploadProgress(event.uploadId, event.receivedBytes);
    // A class reports all the time, so a read that is under way is not started afresh.
    if (event.type === 'progress') queryClient.invalidateQueries(progressQuery(routineId), { cancelRefetch: false });
    if (event.type !== 'changed' || refreshTimer) return;
    refreshTimer = setTimeout(() => {
      refreshTimer = undefined;
      refreshRoutine(routineId);
    }, GATHER_MS);
  }

  function disconnect(): void {
    clearTimeout(reopenTimer);
    source?.close();
  }

  // A hidden tab gives up its connection. A new stream begins with `changed`, so nothing is missed.
  function connect(): void {
    disconnect();
    if (document.hidden) return;
    source = new EventSource(`/api/v1/routines/${routineId}/events`);
    let wasOpen = false;
    source.onopen = () => {
      wasOpen = true;
    };
    source.onmessage = ({ data }) => onEvent(JSON.parse(data));
    source.onerror = () => {
      // The browser retries a dropped connection by itself, but not a refused one.
      if (source?.readyState === EventSource.CLOSED) reopenTimer = setTimeout(connect, REOPEN_MS);
      // The server ends a stream when its reader loses access.
      if (wasOpen || source?.readyState === EventSource.CLOSED) refreshRoutine(routineId);
      wasOpen = false;
    };
  }

  connect();
  document.addEventListener('visibilitychange', connect);
  return () => {
    document.removeEventListener('visibilitychange', connect);
    disconnect();
  };
}
