'use client';

import { DeadEnd } from '../ui/dead-end.tsx';

export default function ErrorPage() {
  return (
    <DeadEnd
      title="This page ran into trouble"
      message="What you had saved is safe."
      onRetry={() => location.reload()}
    />
  );
}
