import type { MoveType, Part, Track } from '@runthrough/shared/api';
import { AudioLines, ChevronDown, ListPlus, Play, ScrollText } from 'lucide-react';
import { memo, useRef, useState } from 'react';
import { paths } from '../app/paths.ts';
import { MarkerChip } from '../markers/marker-chip.tsx';
import { markersWithin } from '../markers/markers-within.ts';
import { estimatedListHeight, MoveList } from '../moves/move-list.tsx';
import { player } from '../player/app-player.ts';
import { playFrom } from '../player/commands.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { cssColorOf, partColorStyle } from '../ui/part-color.ts';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { usePeaks } from '../waveform/use-peaks.ts';
import { Waveform } from '../waveform/waveform.tsx';
import styles from './part.module.css';
import { retryPart } from './part-actions.ts';
import type { PartFocus } from './part-focus.ts';
import { PartMarks } from './part-marks.tsx';
import { PartMenu } from './part-menu.tsx';
import { partDetail } from './part-rows.tsx';
import { useIsNear } from './use-is-near.ts';

interface PartCardProps {
  part: Part;
  number: number;
  track: Track | undefined;
  moveTypes: MoveType[];
  canEdit: boolean;
  isCurrent: boolean;
  /** Otherwise it is only filled in while it is in sight, which keeps a long routine light. */
  isNeeded: boolean;
  focus: PartFocus;
  onTitlePress(): void;
}

export const PartCard = memo(function PartCard(props: PartCardProps) {
  const { part, number, isCurrent, isNeeded, focus, onTitlePress } = props;
  const card = useRef<HTMLElement>(null);
  const isNear = useIsNear(card);
  // Once someone has worked in it, it holds a caret, a drag or a dialog that must not be taken away.
  const [isInUse, setIsInUse] = useState(false);
  const isFilled = isNeeded || isNear || isInUse;

  return (
    <article
      ref={card}
      aria-label={part.title}
      className={styles.card}
      style={partColorStyle(part.color)}
      data-part={part.id}
      data-current={isCurrent}
      onFocus={() => {
        setIsInUse(true);
        focus.set(part.id);
      }}
      onBlur={({ relatedTarget }) => relatedTarget?.closest('[data-part]') && setIsInUse(false)}
    >
      <div className={styles.header}>
        <div className={styles.names}>
          <span className={styles.number} aria-hidden>
            {number}
          </span>
          <div>
            <h2>
              <button type="button" className={styles.title} aria-haspopup="dialog" onClick={onTitlePress}>
                <span dir="auto">{part.title}</span>
                <ChevronDown aria-hidden />
              </button>
            </h2>
            <p className={styles.times}>{partDetail(part)}</p>
          </div>
        </div>
        {isFilled && <PartMenu part={part} canEdit={props.canEdit} />}
      </div>
      {isFilled ? <PartBody {...props} /> : <div style={{ height: BODY_TOP_HEIGHT + estimatedListHeight(part) }} />}
    </article>
  );
});

const BODY_TOP_HEIGHT = 140;

function PartBody({ part, track, moveTypes, canEdit }: PartCardProps) {
  const peaks = usePeaks(track);
  const isSounding = useStore(player, (state) => state.moment?.step.section.id === part.id);
  const composer = useRef<HTMLTextAreaElement>(null);
  const markers = markersWithin(part);

  return (
    <>
      <div className={styles.picture}>
        <Waveform peaks={peaks} view={part} color={cssColorOf(part.color)} className={styles.waveform} />
        <PartMarks part={part} />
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
        <LinkButton href={paths.overview(part.routineId, part.id)} icon={ScrollText}>
          Overview
        </LinkButton>
        {canEdit && (
          <Button icon={ListPlus} onPress={() => composer.current?.focus()}>
            Add move
          </Button>
        )}
      </div>
      {part.error && (
        <ErrorNotice message={part.error.message}>
          {canEdit && <Button onPress={() => retryPart(part.id).catch(showError)}>Try again</Button>}
        </ErrorNotice>
      )}
      <MoveList part={part} moveTypes={moveTypes} canEdit={canEdit} composerRef={composer} />
    </>
  );
}
