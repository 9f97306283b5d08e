import { useEffect } from 'react';
import { useMe } from '../accounts/session.ts';
import { useRoutine } from '../routines/use-routine.ts';
import { useStore } from '../ui/use-store.ts';
import { MiniPlayer } from './mini-player.tsx';
import { PlayerScreen } from './player-screen.tsx';
import { playerView } from './player-view.ts';
import { rehearsal } from './rehearsal.ts';

/** Stays mounted on every page, so the music goes on while its owner browses. */
export function PlayerHost() {
  const current = useStore(rehearsal);
  const view = useStore(playerView);
  useEffect(() => {
    if (!current && view !== 'mini') playerView.show('mini');
  }, [current, view]);
  return current && <ActivePlayer {...current} />;
}

function ActivePlayer({ routineId, partId }: { routineId: string; partId: string }) {
  const { routine, isGone } = useRoutine(routineId);
  const isSignedOut = useMe().data === null;
  const view = useStore(playerView);

  useEffect(() => {
    if (isGone || isSignedOut) rehearsal.close();
    else if (routine) rehearsal.follow(routine);
  }, [routine, isGone, isSignedOut]);

  const part = routine?.parts.find(({ id }) => id === partId);
  if (!routine || !part) return null;
  return (
    <>
      <MiniPlayer routine={routine} part={part} />
      {view === 'full' && <PlayerScreen routine={routine} part={part} />}
    </>
  );
}
