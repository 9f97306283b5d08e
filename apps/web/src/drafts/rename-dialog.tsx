import { NameForm } from '../ui/name-dialog.tsx';
import { useTextEdit } from './use-text-edit.ts';

interface RenameDialogProps {
  title: string;
  name: string;
  onSave(changes: { title?: string; expected: { title: string } }): Promise<unknown>;
  onClose(): void;
}

export function RenameDialog({ name, onSave, ...dialog }: RenameDialogProps) {
  const { submit, ...state } = useTextEdit({ title: name }, onSave, dialog.onClose);
  return <NameForm {...dialog} {...state} name={name} onSubmit={(title) => submit({ title })} />;
}
