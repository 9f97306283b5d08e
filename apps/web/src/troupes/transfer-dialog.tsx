import type { Routine } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { transferRoutine } from '../routines/routine-actions.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import settingStyles from '../ui/setting.module.css';
import { createTroupe } from './troupe-actions.ts';
import { TroupeRows } from './troupe-switcher.tsx';

export function TransferDialog({
  routine,
  onClose,
}: {
  routine: Pick<Routine, 'id' | 'title' | 'troupeId'>;
  onClose(): void;
}) {
  const [chosenId, setChosenId] = useState(routine.troupeId);
  const [isNaming, setIsNaming] = useState(false);
  const moving = useMutation({ mutationFn: () => transferRoutine(routine, chosenId), onSuccess: onClose });
  return (
    <Dialog title="Move to a troupe" onClose={onClose}>
      <TroupeRows currentId={chosenId} isForWriting onChoose={setChosenId} />
      <Button tone="quiet" icon={Plus} onPress={() => setIsNaming(true)}>
        New troupe
      </Button>
      <p className={settingStyles.note}>
        It arrives as a draft, and those who are not in that troupe lose it. Its comments are hidden unless it moves
        back, and dancers’ takes are deleted. Links that you have published go on working.
      </p>
      {moving.error && <ErrorNotice message={moving.error.message} />}
      <Button
        tone="primary"
        isDisabled={chosenId === routine.troupeId}
        isPending={moving.isPending}
        onPress={() => moving.mutate()}
      >
        Move it
      </Button>
      {isNaming && (
        <NameDialog
          title="New troupe"
          name=""
          onSave={(name) => createTroupe(name).then(({ id }) => setChosenId(id))}
          onClose={() => setIsNaming(false)}
        />
      )}
    </Dialog>
  );
}
