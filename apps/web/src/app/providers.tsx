'use client';

import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, Suspense } from 'react';
import { queryClient } from '../api/query-client.ts';
import { PlayerHost } from '../player/player-host.tsx';
import { Toasts } from '../ui/toasts.tsx';

export function Providers({ children }: { children: ReactNode }) {
  return (
    <QueryClientProvider client={queryClient}>
      <Suspense>{children}</Suspense>
      <PlayerHost />
      <Toasts />
    </QueryClientProvider>
  );
}
