import { partsOf, type Session } from '@runthrough/shared';
import { useQueries } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useKnownMe } from '../accounts/known-me.ts';
import { gridQuery } from '../counts/grid-query.ts';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { recorderView } from '../recordings/recorder/recorder-view.ts';
import { useRoutine } from '../routines/use-routine.ts';
import { noteVisit } from '../routines/visits.ts';
import { logPractice } from '../troupes/progress/practice-log.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { useShortcuts } from '../ui/use-shortcuts.ts';
import { useStore } from '../ui/use-store.ts';
import { player } from './app-player.ts';
import { MiniPlayer } from './mini-player.tsx';
import type { NowRehearsing } from './now-rehearsing.ts';
import { playerView } from './player-view.ts';
import { rehearsal } from './rehearsal.ts';
import { restoreSoundDelay } from './sound-delay.ts';
import { useMediaSession } from './use-media-session.ts';

const PlayerScreen = onDemand(async () => (await import('./screen/player-screen.tsx')).PlayerScreen);

/** Stays mounted on every page, so the music goes on while its owner browses. */
export function PlayerHost() {
  const session = useStore(rehearsal);
  const { size } = useStore(playerView);
  useEffect(() => {
    restoreSoundDelay();
    // It is kept out of every page's first load. A touch comes a moment before its tap, and the music needs longer.
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, PlayerScreen.preload, { once: true, capture: true });
  }, []);
  useEffect(() => {
    if (!session && size !== 'mini') playerView.show('mini');
  }, [session, size]);
  return session && <FollowedRoutine session={session} />;
}

function FollowedRoutine({ session }: { session: Session }) {
  const { routine, isGone } = useRoutine(session.routineId);
  const isMember = !isVisiting(session.routineId);
  const isSignedOut = useKnownMe() === null && isMember;
  const partId = useStore(player, ({ moment }) => moment?.step.section.id);

  const playedTrackIds = new Set(routine && partsOf(routine, session).map((part) => part.trackId));
  const gridsReadAt = useQueries({
    queries: (routine?.tracks ?? []).filter(({ id }) => playedTrackIds.has(id)).map((track) => gridQuery(track)),
    combine: (results) => results.map(({ dataUpdatedAt }) => dataUpdatedAt).join(),
  });

  // biome-ignore lint/correctness/useExhaustiveDependencies: the rehearsal reads the grids for itself
  useEffect(() => {
    if (isGone || isSignedOut) rehearsal.close();
    else if (routine) rehearsal.refresh();
  }, [routine, gridsReadAt, isGone, isSignedOut]);

  useEffect(() => {
    if (partId && isMember) noteVisit(session.routineId, partId);
  }, [session.routineId, partId, isMember]);

  useEffect(() => (isMember ? logPractice(session.routineId) : undefined), [session.routineId, isMember]);

  // For a moment, what is sounding may be a part that has just been deleted.
  const part = routine?.parts.find(({ id }) => id === partId) ?? routine?.parts[0];
  return routine && part && <PlayerViews routine={routine} part={part} session={session} />;
}

function PlayerViews(now: NowRehearsing) {
  const { size, sheet } = useStore(playerView);
  // The other keys would take scrolling away from the page.
  const isRecording = useStore(recorderView) !== null;
  useShortcuts(size === 'mini' && !isRecording ? { ' ': () => player.toggle() } : {});
  return (
    <>
      {sheet !== 'tape' && <SystemControls {...now} />}
      <MiniPlayer {...now} />
      {size !== 'mini' && <PlayerScreen {...now} />}
    </>
  );
}

/** A tape takes these over while it is in. */
function SystemControls({ routine, part }: NowRehearsing) {
  useMediaSession(routine, part);
  return null;
}
