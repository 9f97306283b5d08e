import { containsMoment } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { useRef } from 'react';
import type { PartFocus } from '../parts/part-focus.ts';
import { PartRows } from '../parts/part-rows.tsx';
import { useIsSwiped } from '../parts/use-is-swiped.ts';
import { player } from '../player/app-player.ts';
import { usePlayhead } from '../player/use-playhead.ts';
import { partColorStyle } from '../ui/part-color.ts';
import { useStore } from '../ui/use-store.ts';
import { percentAt, secondsAt, spanStyle } from '../waveform/geometry.ts';
import { tintsOf } from '../waveform/scene.ts';
import { pointerFraction } from '../waveform/scrub.ts';
import { Waveform } from '../waveform/waveform.tsx';
import styles from './song-timeline.module.css';

/** The whole song with its parts in their colours. It shows which card is in front, and leads to the others. */
export function SongTimeline({ track, parts, focus }: { track: Track; parts: Part[]; focus: PartFocus }) {
  const isSwiped = useIsSwiped();
  const currentId = useStore(focus);
  const current = parts.find(({ id }) => id === currentId);
  const isSounding = useStore(player, ({ moment }) => moment?.step.section.trackId === track.id);
  const view = { startSeconds: 0, endSeconds: track.durationSeconds ?? 0 };

  function goToPartAt(seconds: number) {
    const part = parts.findLast((candidate) => containsMoment(candidate, seconds));
    if (part) focus.goTo(part.id);
  }

  return (
    <>
      {/* biome-ignore lint/a11y: a short cut for pointers; the list of parts does the same for keys */}
      <div
        className={styles.timeline}
        data-has-parts={parts.length > 0}
        onClick={({ currentTarget, clientX }) => goToPartAt(secondsAt(view, pointerFraction(currentTarget, clientX)))}
      >
        {current && (
          <span className={styles.current} style={{ ...spanStyle(view, current), ...partColorStyle(current.color) }} />
        )}
        <Waveform
          place="library"
          track={track}
          label={`Waveform of ${track.title}`}
          view={view}
          tints={tintsOf(parts)}
          className={styles.waveform}
        />
        {isSounding && <Playhead placeOf={(seconds) => percentAt(view, seconds)} />}
      </div>
      {!isSwiped && parts.length > 0 && (
        <div className={styles.parts}>
          <PartRows parts={parts} currentId={currentId} onChoose={(partId) => focus.goTo(partId)} />
        </div>
      )}
    </>
  );
}

function Playhead({ placeOf }: { placeOf(seconds: number): string }) {
  const line = useRef<HTMLSpanElement>(null);
  usePlayhead((seconds) => line.current?.style.setProperty('left', placeOf(seconds)));
  return <span ref={line} className={styles.playhead} />;
}
