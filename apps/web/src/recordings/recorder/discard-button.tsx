import { formatClock } from '@runthrough/shared';
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { ConfirmDialog } from '../../ui/confirm-dialog.tsx';

/** A shorter take is made again sooner than a question is answered. */
const ASKS_FROM_SECONDS = 15;

export function DiscardButton({ seconds, onDiscard }: { seconds(): number; onDiscard(): Promise<void> }) {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <>
      <Button
        tone="quiet"
        icon={Trash2}
        onPress={() => (seconds() < ASKS_FROM_SECONDS ? onDiscard() : setIsAsking(true))}
      >
        Discard
      </Button>
      {isAsking && (
        <ConfirmDialog
          title="Discard the recording?"
          label="Discard it"
          onConfirm={onDiscard}
          onClose={() => setIsAsking(false)}
        >
          <p>All {formatClock(seconds())} of it will be gone. This cannot be undone.</p>
        </ConfirmDialog>
      )}
    </>
  );
}
