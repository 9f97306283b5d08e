import type { Part, Routine } from '@runthrough/shared/api';
import { ChevronDown, SkipBack, SkipForward } from 'lucide-react';
import { Dialog, Heading, Modal } from 'react-aria-components';
import { IconButton } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { useStore } from '../ui/use-store.ts';
import { player } from './app-player.ts';
import { MoveSheet } from './move-sheet.tsx';
import { PlayButton } from './play-button.tsx';
import styles from './player-screen.module.css';
import { playerView } from './player-view.ts';
import { rehearsal } from './rehearsal.ts';
import { Scrubber } from './scrubber.tsx';

export function PlayerScreen({ routine, part }: { routine: Routine; part: Part }) {
  const { status, error, moment } = useStore(player);
  const track = routine.tracks.find(({ id }) => id === part.trackId);
  const index = routine.parts.indexOf(part);
  const [previous, next] = [routine.parts[index - 1], routine.parts[index + 1]];
  const pass = moment?.cursor.pass ?? 0;
  const problem = error ?? track?.error?.message;

  return (
    <Modal isOpen onOpenChange={() => playerView.show('mini')} className={styles.modal}>
      <Dialog className={styles.screen} style={partColorStyle(part.color)}>
        <div className={styles.bar}>
          <IconButton label="Shrink the player" icon={ChevronDown} onPress={() => playerView.show('mini')} />
          <p className={styles.routine}>{routine.title}</p>
        </div>
        <div className={styles.heading}>
          <Heading slot="title" dir="auto">
            {part.title}
          </Heading>
          <p>Pass {pass + 1}</p>
        </div>
        <MoveSheet part={part} />
        <div className={styles.controls}>
          {problem && <ErrorNotice message={problem} />}
          <Scrubber
            part={part}
            track={track}
            onSeek={(seconds) => player.seek({ pass, phase: 'music', sectionId: part.id, seconds })}
          />
          <div className={styles.transport}>
            <IconButton
              label="Previous part"
              icon={SkipBack}
              isDisabled={!previous}
              onPress={() => previous && rehearsal.switchTo(previous)}
            />
            <PlayButton status={status} onPress={() => player.toggle()} />
            <IconButton
              label="Next part"
              icon={SkipForward}
              isDisabled={!next}
              onPress={() => next && rehearsal.switchTo(next)}
            />
          </div>
        </div>
      </Dialog>
    </Modal>
  );
}
