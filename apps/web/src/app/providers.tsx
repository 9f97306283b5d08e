'use client';

import { QueryClientProvider } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { type ReactNode, Suspense } from 'react';
import { RouterProvider } from 'react-aria-components';
import { queryClient } from '../api/query-client.ts';
// The browser makes its offer only once, soon after a page has loaded.
import '../device/install/installing.ts';
import { PlayerHost } from '../player/player-host.tsx';
import { RecorderHost } from '../recordings/recorder/recorder-host.tsx';
import { Toasts } from '../ui/toasts.tsx';

export function Providers({ children }: { children: ReactNode }) {
  const router = useRouter();
  return (
    <QueryClientProvider client={queryClient}>
      <RouterProvider navigate={(path) => router.push(path)}>
        <Suspense>{children}</Suspense>
        <PlayerHost />
        <RecorderHost />
        <Toasts />
      </RouterProvider>
    </QueryClientProvider>
  );
}
