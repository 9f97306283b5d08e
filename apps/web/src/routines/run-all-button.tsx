import type { Routine } from '@runthrough/shared/api';
import { ListMusic } from 'lucide-react';
import { rehearsal } from '../player/rehearsal.ts';
import { Button } from '../ui/button.tsx';

export function RunAllButton({ routine: { id, parts } }: { routine: Routine }) {
  return (
    parts.length > 1 && (
      <Button tone="primary" icon={ListMusic} onPress={() => rehearsal.open(id, id)}>
        Run the whole routine
      </Button>
    )
  );
}
