'use client';

import { Compass } from 'lucide-react';
import { paths } from '../app/paths.ts';
import { Button, LinkButton } from './button.tsx';
import { EmptyState } from './empty-state.tsx';
import { Page } from './page.tsx';

/** A whole page for something that could not be shown. */
export function DeadEnd({ title, message, onRetry }: { title: string; message: string; onRetry?: () => void }) {
  return (
    <Page>
      <EmptyState icon={Compass} heading="h1" title={title} message={message}>
        {onRetry && (
          <Button tone="primary" onPress={() => onRetry()}>
            Try again
          </Button>
        )}
        <LinkButton href={paths.library}>Your routines</LinkButton>
      </EmptyState>
    </Page>
  );
}
