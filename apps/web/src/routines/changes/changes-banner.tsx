import type { Change, Routine } from '@runthrough/shared/api';
import { History, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { Banner } from '../../ui/banner.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { formatAgo } from '../../ui/dates.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { partColorStyle } from '../../ui/part-color.ts';
import { plural } from '../../ui/plural.ts';
import { Dot, Row, Rows } from '../../ui/rows.tsx';
import { useStore } from '../../ui/use-store.ts';
import { dismissChanges, NO_CHANGES, noteChangesRead, noteOpening, recentChanges } from './recent-changes.ts';

const NOUNS = {
  routine: 'Routine',
  track: 'Music',
  part: 'Part',
  move: 'Move',
  marker: 'Marker',
  comment: 'Comment',
  assignment: 'Dancer',
};

export function ChangesBanner({ routine, onGoTo }: { routine: Routine; onGoTo(partId: string): void }) {
  const changes = useStore(recentChanges, (all) => all[routine.id] ?? NO_CHANGES);
  const [isOpen, setIsOpen] = useState(false);
  useEffect(() => void noteOpening(routine.id), [routine.id]);
  if (changes.length === 0) return null;

  function goTo(partId: string) {
    flushSync(() => setIsOpen(false));
    onGoTo(partId);
  }

  return (
    <Banner label="Changes" icon={History} message={`${plural(changes.length, 'change')} since you last opened this`}>
      <Button
        tone="quiet"
        onPress={() => {
          setIsOpen(true);
          noteChangesRead(routine.id);
        }}
      >
        Show
      </Button>
      <IconButton label="Dismiss the changes" icon={X} onPress={() => dismissChanges(routine.id)} />
      {isOpen && (
        <Dialog title="What has changed" onClose={() => setIsOpen(false)}>
          <Rows>
            {changes.map((change) => {
              const part = routine.parts.find(({ id }) => id === change.partId);
              return (
                <Row
                  key={change.id}
                  lead={<Dot />}
                  style={part ? partColorStyle(part.color) : ({ '--part': 'var(--line-strong)' } as object)}
                  title={change.title}
                  detail={`${whatOf(change, part?.title)}\n${change.authorName}, ${formatAgo(change.changedAt)}`}
                  onPress={part && (() => goTo(part.id))}
                />
              );
            })}
          </Rows>
        </Dialog>
      )}
    </Banner>
  );
}

function whatOf({ kind, outcome }: Change, partTitle: string | undefined): string {
  return `${NOUNS[kind]} ${outcome}${partTitle && kind !== 'part' ? ` in ${partTitle}` : ''}`;
}
