import { Settings2 } from 'lucide-react';
import { paths } from '../../app/paths.ts';
import { useRoutine } from '../../routines/use-routine.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { StarterSets } from './starter-sets.tsx';
import { TypeLead } from './type-badge.tsx';

interface TypePickerProps {
  routineId: string;
  typeId: string | null;
  onChoose(typeId: string | null): void;
  onClose(): void;
}

export function TypePicker({ routineId, typeId, onChoose, onClose }: TypePickerProps) {
  const { routine } = useRoutine(routineId);
  if (!routine) return null;
  const { moveTypes, troupeId } = routine;

  function choose(chosenId: string | null) {
    onChoose(chosenId);
    onClose();
  }

  return (
    <Dialog title="Type of move" onClose={onClose}>
      {moveTypes.length === 0 ? (
        <>
          <p>Types give moves a short, coloured label. Begin with a set, or make your own.</p>
          <StarterSets troupeId={troupeId} />
        </>
      ) : (
        <Rows>
          <Row lead={<TypeLead />} title="No type" isCurrent={typeId === null} onPress={() => choose(null)} />
          {moveTypes.map((type) => (
            <Row
              key={type.id}
              lead={<TypeLead type={type} />}
              title={type.name}
              isCurrent={type.id === typeId}
              onPress={() => choose(type.id)}
            />
          ))}
        </Rows>
      )}
      <LinkButton tone="quiet" icon={Settings2} href={paths.moveTypes(troupeId, routineId)}>
        Edit move types
      </LinkButton>
    </Dialog>
  );
}
