import { formatExactClock, parseClock, TIME_TOLERANCE_SECONDS } from '@runthrough/shared';
import type { Marker, Part } from '@runthrough/shared/api';
import { useState } from 'react';
import { useTextEdit } from '../../drafts/use-text-edit.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Field, FieldForm, FormEnd } from '../../ui/field.tsx';
import { NameField } from '../../ui/name-dialog.tsx';
import styles from './marker.module.css';
import { changeMarker, createMarker } from './marker-actions.ts';

export type MarkerTimes = Pick<Marker, 'startSeconds' | 'endSeconds'>;

const textOf = (seconds: number | null) => (seconds === null ? '' : formatExactClock(seconds));

/** Edits a marker, or makes one at the given times. */
export function MarkerDialog({
  part: openedPart,
  marker,
  onClose,
}: {
  part: Part;
  marker: Marker | MarkerTimes;
  onClose(): void;
}) {
  // In a run, the player goes on to the next part while the name is being typed.
  const [part] = useState(openedPart);
  const existing = 'id' in marker ? marker : undefined;
  const name = existing?.title ?? `Marker ${part.markers.length + 1}`;
  const [start, setStart] = useState(textOf(marker.startSeconds));
  const [end, setEnd] = useState(textOf(marker.endSeconds));

  const { submit, ...state } = useTextEdit(
    { title: name },
    (changes) => {
      const times = { startSeconds: parseClock(start) ?? marker.startSeconds, endSeconds: parseClock(end) };
      if (!existing) return createMarker(part, { title: changes.title ?? name, ...times });
      // Times that were left alone here may have been moved by someone else.
      const isMoved = start !== textOf(marker.startSeconds) || end !== textOf(marker.endSeconds);
      return changeMarker(part, existing, { ...changes, ...(isMoved && times) });
    },
    onClose,
  );

  function complaintAbout(text: string, savedSeconds: number | null): string | null {
    if (text.trim() === '' || (existing && text === textOf(savedSeconds))) return null;
    const seconds = parseClock(text);
    if (seconds === null) return 'Type a time such as 1:05.5.';
    const isInside =
      seconds >= part.startSeconds - TIME_TOLERANCE_SECONDS && seconds <= part.endSeconds + TIME_TOLERANCE_SECONDS;
    return isInside ? null : `This part runs from ${textOf(part.startSeconds)} to ${textOf(part.endSeconds)}.`;
  }

  return (
    <Dialog title={existing ? 'Edit marker' : 'New marker'} onClose={onClose}>
      <FieldForm onSubmit={(field) => submit({ title: field('name') })}>
        <NameField defaultValue={name} />
        <div className={styles.times}>
          <Field
            label="At"
            hint="Time in the song"
            inputMode="decimal"
            isRequired
            value={start}
            onChange={setStart}
            validate={(text) => complaintAbout(text, marker.startSeconds)}
          />
          <Field
            label="Until"
            hint="Empty for a point"
            inputMode="decimal"
            value={end}
            onChange={setEnd}
            validate={(text) => complaintAbout(text, marker.endSeconds)}
          />
        </div>
        <FormEnd {...state} />
      </FieldForm>
    </Dialog>
  );
}
