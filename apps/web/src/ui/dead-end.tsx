'use client';

import { Compass } from 'lucide-react';
import { paths } from '../app/paths.ts';
import { Button, LinkButton } from './button.tsx';
import { EmptyState } from './empty-state.tsx';
import { Page } from './page.tsx';

interface DeadEndProps {
  title: string;
  message: string;
  /** False for a visitor, who has no routines to go to. */
  hasWayHome?: boolean;
  onRetry?(): void;
}

/** A whole page for something that could not be shown. */
export function DeadEnd({ title, message, hasWayHome = true, onRetry }: DeadEndProps) {
  return (
    <Page>
      <EmptyState icon={Compass} heading="h1" title={title} message={message}>
        {onRetry && (
          <Button tone="primary" onPress={() => onRetry()}>
            Try again
          </Button>
        )}
        {hasWayHome && <LinkButton href={paths.library}>Your routines</LinkButton>}
      </EmptyState>
    </Page>
  );
}
