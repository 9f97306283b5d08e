import type { Track } from '@runthrough/shared/api';
import { Repeat, Scissors, Square, X } from 'lucide-react';
import { player } from '../player/app-player.ts';
import { PlayButton } from '../player/play-button.tsx';
import { playheadSeconds } from '../player/use-playhead.ts';
import { TrackProgressBar } from '../songs/song-progress.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { useShortcuts } from '../ui/use-shortcuts.ts';
import { useStore } from '../ui/use-store.ts';
import { PREVIEW, togglePreview, toggleSong } from './audition.ts';
import styles from './clipper.module.css';
import type { Clipper } from './clipper.ts';

/** Listening and splitting, fixed where a thumb can reach them. Errors show here too, as it is always in sight. */
export function ClipperDock({ clipper, track }: { clipper: Clipper; track: Track }) {
  const { owner, status, error: playerError } = useStore(player);
  const { error: cutError, waiting } = useStore(clipper.saver);
  const isPreviewing = owner === PREVIEW && status !== 'paused';
  const preview = () => togglePreview(track, clipper.state.selection);
  const split = () => clipper.split(playheadSeconds());

  useShortcuts({
    ' ': () => toggleSong(track),
    p: preview,
    s: split,
    i: () => clipper.markEdge('startSeconds', playheadSeconds()),
    o: () => clipper.markEdge('endSeconds', playheadSeconds()),
  });

  return (
    <div className={styles.dock} data-dock>
      {track.status === 'processing' && (
        <div className={styles.preparing}>
          <TrackProgressBar track={track} />
        </div>
      )}
      {cutError && (
        <ErrorNotice message={cutError}>
          {waiting.length > 0 && <Button onPress={() => clipper.saver.save()}>Try again</Button>}
          <IconButton
            label={waiting.length > 0 ? 'Discard the cuts' : 'Dismiss'}
            icon={X}
            onPress={() => clipper.saver.dismiss()}
          />
        </ErrorNotice>
      )}
      {playerError && <ErrorNotice message={playerError} />}
      <div className={styles.transport}>
        <Button icon={isPreviewing ? Square : Repeat} onPress={preview}>
          {isPreviewing ? 'Stop' : 'Preview'}
        </Button>
        <PlayButton label="Play the song" status={status} onPress={() => toggleSong(track)} />
        {/* On the way down, not on release: the cut belongs on the beat that was tapped. */}
        <Button icon={Scissors} onPressStart={split}>
          Split here
        </Button>
      </div>
    </div>
  );
}
