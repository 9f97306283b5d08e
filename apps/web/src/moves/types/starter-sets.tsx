import { STARTER_SET_NAMES, type StarterSetName } from '@runthrough/shared';
import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { ButtonRow } from '../../ui/section.tsx';
import { showError } from '../../ui/toasts.tsx';
import { addStarterSet } from './move-type-actions.ts';

const LABELS: Record<StarterSetName, string> = { dance: 'Dance', juggling: 'Juggling', cheer: 'Cheer' };

export function StarterSets({ troupeId }: { troupeId: string }) {
  const adding = useMutation({
    mutationFn: (name: StarterSetName) => addStarterSet(troupeId, name),
    onError: showError,
  });
  return (
    <ButtonRow>
      {STARTER_SET_NAMES.map((name) => (
        <Button
          key={name}
          icon={Plus}
          isPending={adding.isPending && adding.variables === name}
          onPress={() => adding.mutate(name)}
        >
          {LABELS[name]}
        </Button>
      ))}
    </ButtonRow>
  );
}
