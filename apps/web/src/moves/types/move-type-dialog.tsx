import { MAX_ABBREVIATION_CHARACTERS, nextPartColor } from '@runthrough/shared';
import type { MoveType } from '@runthrough/shared/api';
import { useState } from 'react';
import { useTextEdit } from '../../drafts/use-text-edit.ts';
import { ColorChoice } from '../../ui/color-choice.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field, FieldForm, FormEnd } from '../../ui/field.tsx';
import { NameField } from '../../ui/name-dialog.tsx';
import { changeMoveType, createMoveType } from './move-type-actions.ts';

interface MoveTypeDialogProps {
  troupeId: string;
  /** A new one is made without it. */
  type?: MoveType;
  others: MoveType[];
  onClose(): void;
}

export function MoveTypeDialog({ troupeId, type, others, onClose }: MoveTypeDialogProps) {
  const [color, setColor] = useState(type?.color ?? nextPartColor(others.map((other) => other.color)));
  const texts = { name: type?.name ?? '', abbreviation: type?.abbreviation ?? '' };
  const { submit, ...state } = useTextEdit(
    texts,
    (changes) =>
      type ? changeMoveType(type, { ...changes, color }) : createMoveType(troupeId, { ...texts, ...changes, color }),
    onClose,
  );

  return (
    <Dialog title={type ? 'Edit move type' : 'New move type'} onClose={onClose}>
      <FieldForm onSubmit={(field) => submit({ name: field('name'), abbreviation: field('abbreviation') })}>
        <NameField defaultValue={texts.name} />
        <Field
          label="Abbreviation"
          name="abbreviation"
          autoComplete="off"
          hint={`Up to ${MAX_ABBREVIATION_CHARACTERS} letters, or an emoji.`}
          defaultValue={texts.abbreviation}
          isRequired
        />
        <ColorChoice value={color} onChange={setColor} />
        <FormEnd {...state} />
      </FieldForm>
    </Dialog>
  );
}
