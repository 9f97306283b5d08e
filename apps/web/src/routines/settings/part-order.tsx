import { formatTimes } from '@runthrough/shared';
import type { Part, Routine } from '@runthrough/shared/api';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { paths } from '../../app/paths.ts';
import { AutosaveText } from '../../drafts/autosave-text.tsx';
import { positionPart } from '../../parts/part-actions.ts';
import { PartMenu } from '../../parts/part-menu.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { partColorStyle } from '../../ui/part-color.ts';
import { Dot, Row, Rows } from '../../ui/rows.tsx';
import { ButtonRow } from '../../ui/section.tsx';
import { SortableList } from '../../ui/sortable-list.tsx';
import { showError } from '../../ui/toasts.tsx';
import styles from './part-order.module.css';

export function PartOrder({ routine }: { routine: Routine }) {
  const onReorder = (parts: Part[], moved: Part) =>
    positionPart(moved, parts[parts.indexOf(moved) + 1]?.id ?? null).catch(showError);
  return (
    <>
      <SortableList items={routine.parts} onReorder={onReorder}>
        {(part, index) => (
          <div className={styles.part} style={partColorStyle(part.color)}>
            <Dot />
            <div className={styles.name}>
              <AutosaveText
                subject={{ routineId: routine.id, kind: 'parts', id: part.id, field: 'title' }}
                label={`Name of part ${index + 1}`}
                value={part.title}
              />
            </div>
            <span className={styles.times}>{formatTimes(part)}</span>
            <PartMenu part={part} canEdit />
          </div>
        )}
      </SortableList>
      <ButtonRow>
        <AddPart routine={routine} />
      </ButtonRow>
    </>
  );
}

function AddPart({ routine }: { routine: Routine }) {
  const [isChoosing, setIsChoosing] = useState(false);
  const songs = routine.tracks.filter(({ status }) => status !== 'failed');
  const [first] = songs;
  if (songs.length <= 1) {
    return (
      <LinkButton icon={Plus} href={first ? paths.cutSong(routine.id, first.id) : paths.routine(routine.id)}>
        {first ? 'Add a part' : 'Add the music first'}
      </LinkButton>
    );
  }
  return (
    <>
      <Button icon={Plus} onPress={() => setIsChoosing(true)}>
        Add a part
      </Button>
      {isChoosing && (
        <Dialog title="From which song?" onClose={() => setIsChoosing(false)}>
          <Rows>
            {songs.map(({ id, title }) => (
              <Row key={id} title={title} href={paths.cutSong(routine.id, id)} />
            ))}
          </Rows>
        </Dialog>
      )}
    </>
  );
}
