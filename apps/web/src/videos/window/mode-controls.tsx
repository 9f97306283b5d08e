import type { Part, Video } from '@runthrough/shared/api';
import { Check, ChevronLeft, ChevronRight, Link2Off, RotateCcw, X } from 'lucide-react';
import { Button, IconButton } from '../../ui/button.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { showError } from '../../ui/toasts.tsx';
import { useStore } from '../../ui/use-store.ts';
import { lineUp } from '../video-actions.ts';
import { joinAtPlayhead, nudgeByFrame } from '../video-commands.ts';
import { placeNote } from '../video-words.ts';
import { type Shown, viewing } from '../viewing.ts';
import { MirrorButton } from './toolbar.tsx';
import styles from './video-window.module.css';

const LAYOUTS = [
  { value: 'apart', label: 'Side by side' },
  { value: 'overlaid', label: 'Overlaid' },
] as const;

export function CompareControls({ compared }: { compared: Video }) {
  const isOverlaid = useStore(viewing, (state) => state.isOverlaid);
  return (
    <div className={styles.row}>
      <MirrorButton video={compared} label="Mirror the second video" />
      <Segmented
        label="Layout"
        isLabelHidden
        options={LAYOUTS}
        value={isOverlaid ? 'overlaid' : 'apart'}
        onChange={(layout) => viewing.change({ isOverlaid: layout === 'overlaid' })}
      />
      <IconButton label="Stop comparing" icon={X} onPress={() => viewing.change({ comparedId: null })} />
    </div>
  );
}

/** First roughly, by a moment that is found in both. Then frame by frame, as it plays. */
export function LineUpControls({ part, shown: { video, isFollowing, isLiningUp } }: { part: Part; shown: Shown }) {
  const finish = () => viewing.change({ liningUpId: null });
  const { heardOffsetSeconds, offsetSeconds } = video;

  if (!isLiningUp) {
    return (
      <div className={styles.row}>
        <p className={styles.hint}>{placeNote(video, part)}</p>
        {video.canEdit && <Button onPress={() => viewing.change({ liningUpId: video.id })}>Line up</Button>}
      </div>
    );
  }
  if (!isFollowing) {
    return (
      <div className={styles.row}>
        <p className={styles.hint}>Stop the video and the music at the same moment.</p>
        <Button tone="part" onPress={() => joinAtPlayhead(video, part)}>
          Join them
        </Button>
        <IconButton label="Stop lining up" icon={X} onPress={finish} />
      </div>
    );
  }
  return (
    <div className={styles.row}>
      <IconButton
        label="Picture a frame earlier"
        tone="secondary"
        icon={ChevronLeft}
        onPress={() => nudgeByFrame(video, part, -1)}
      />
      <IconButton
        label="Picture a frame later"
        tone="secondary"
        icon={ChevronRight}
        onPress={() => nudgeByFrame(video, part, 1)}
      />
      <p className={styles.hint}>Starts at {offsetSeconds?.toFixed(2)} s</p>
      <IconButton
        label="Join them at another moment"
        icon={Link2Off}
        onPress={() => viewing.change({ aloneId: video.id })}
      />
      {heardOffsetSeconds !== null && heardOffsetSeconds !== offsetSeconds && (
        <IconButton
          label="Back to where it was heard"
          icon={RotateCcw}
          onPress={() => lineUp(video, { trackId: part.trackId, offsetSeconds: heardOffsetSeconds }).catch(showError)}
        />
      )}
      <IconButton label="Done lining up" tone="part" icon={Check} onPress={finish} />
    </div>
  );
}
