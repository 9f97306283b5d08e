import type { Routine } from '@runthrough/shared/api';
import { EyeOff } from 'lucide-react';
import { Banner } from '../ui/banner.tsx';
import { Button } from '../ui/button.tsx';
import { showError } from '../ui/toasts.tsx';
import { setDraft } from './routine-actions.ts';

export function DraftBanner({ routine }: { routine: Routine }) {
  return (
    <Banner label="Draft" icon={EyeOff} message="This is a draft. Dancers do not see it yet.">
      <Button tone="primary" onPress={() => setDraft(routine, false).catch(showError)}>
        Release
      </Button>
    </Banner>
  );
}
