import { useQuery } from '@tanstack/react-query';
import { Mic } from 'lucide-react';
import { useSignedInMe } from '../../accounts/known-me.ts';
import { queryClient } from '../../api/query-client.ts';
import { Banner } from '../../ui/banner.tsx';
import { Button } from '../../ui/button.tsx';
import { formatAgo } from '../../ui/dates.ts';
import { openRecorder } from './recorder-view.ts';
import { unsavedTakes } from './take-storage.ts';

const UNSAVED = 'unsaved-takes';

export function refreshUnsavedTakes(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: [UNSAVED] });
}

/** Offers what a closed tab or a failed upload has left on this device, one take at a time. */
export function UnsavedTakes() {
  const me = useSignedInMe();
  const { data: [take] = [] } = useQuery({
    queryKey: [UNSAVED, me.id],
    queryFn: () => unsavedTakes(me.id),
    // Nothing can be recorded on plain HTTP.
    enabled: isSecureContext,
    networkMode: 'always',
    staleTime: 0,
    retry: false,
  });
  if (!take) return null;
  return (
    <Banner
      label="Unsaved recording"
      icon={Mic}
      message={`A recording that you made ${formatAgo(take.startedAt)} is not saved yet.`}
    >
      <Button onPress={() => openRecorder(take.home, take.id)}>Open it</Button>
    </Banner>
  );
}
