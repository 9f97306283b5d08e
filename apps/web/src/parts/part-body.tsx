import type { MoveType, Part, Track } from '@runthrough/shared/api';
import { AudioLines, ListPlus, Play, ScrollText } from 'lucide-react';
import { memo, useRef } from 'react';
import { paths } from '../app/paths.ts';
import { useGrid } from '../counts/grid-query.ts';
import { player } from '../player/app-player.ts';
import { playFrom } from '../player/commands.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { useStore } from '../ui/use-store.ts';
import { VideoButton } from '../videos/video-button.tsx';
import { Marks } from '../waveform/marks.tsx';
import { tintsOf } from '../waveform/scene.ts';
import { Waveform } from '../waveform/waveform.tsx';
import type { CardContents } from './card-contents.ts';
import { MarkerChip } from './markers/marker-chip.tsx';
import { markersWithin } from './markers/markers-within.ts';
import styles from './part.module.css';
import { PartPins } from './part-pins.tsx';

export interface PartBodyProps {
  part: Part;
  track: Track | undefined;
  moveTypes: MoveType[];
  canEdit: boolean;
  contents: CardContents;
}

/** In pixels, for the room that a body takes before it is drawn. */
export function estimatedBodyHeight({ moves }: Part): number {
  return moves.reduce((height, { notes }) => height + 49 + (notes ? 23 * notes.split('\n').length : 0), 213);
}

export const PartBody = memo(function PartBody({ part, track, moveTypes, canEdit, contents }: PartBodyProps) {
  // Read ahead, so that the first tap on Play has its count-in.
  useGrid(track);
  const isSounding = useStore(player, (state) => state.moment?.step.section.id === part.id);
  const composer = useRef<HTMLTextAreaElement>(null);
  const markers = markersWithin(part);

  return (
    <>
      <div className={styles.picture}>
        <Waveform place="library" track={track} view={part} tints={tintsOf([part])} className={styles.waveform} />
        <Marks marks={markers} view={part} />
        <PartPins part={part} />
      </div>
      {markers.length > 0 && (
        <div className={styles.markers}>
          {markers.map((marker) => (
            <MarkerChip key={marker.id} marker={marker} onPress={() => playFrom(part, marker.startSeconds)} />
          ))}
        </div>
      )}
      <div className={styles.actions}>
        <Button
          tone="part"
          icon={isSounding ? AudioLines : Play}
          aria-label={`Play ${part.title}`}
          onPress={() => rehearsal.open(part.routineId, part.id)}
        >
          Play
        </Button>
        <VideoButton part={part} />
        <LinkButton href={paths.overview(part.routineId, part.id)} icon={ScrollText}>
          Overview
        </LinkButton>
        {canEdit && (
          <Button icon={ListPlus} onPress={() => composer.current?.focus()}>
            Add move
          </Button>
        )}
      </div>
      <contents.Details {...{ part, moveTypes, canEdit }} composerRef={composer} />
    </>
  );
});
