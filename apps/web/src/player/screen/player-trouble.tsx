import { partsOf } from '@runthrough/shared';
import { TrackProgressBar } from '../../songs/song-progress.tsx';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';

/** Why there is no sound, when there is a reason. */
export function PlayerTrouble({ routine, session }: NowRehearsing) {
  const error = useStore(player, (state) => state.error);
  const parts = partsOf(routine, session);
  const unready = routine.tracks.find(
    (track) => track.status !== 'ready' && parts.some((part) => part.trackId === track.id),
  );

  if (unready?.error) return <ErrorNotice message={`“${unready.title}” cannot be played. ${unready.error.message}`} />;
  if (unready) return <TrackProgressBar track={unready} />;
  if (!error) return null;
  return (
    <ErrorNotice message={error}>
      <Button onPress={() => player.play()}>Try again</Button>
    </ErrorNotice>
  );
}
