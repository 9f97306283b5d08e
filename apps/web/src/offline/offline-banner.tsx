import { WifiOff } from 'lucide-react';
import { connection } from '../api/connection.ts';
import { Banner } from '../ui/banner.tsx';
import { useStore } from '../ui/use-store.ts';

export function OfflineBanner() {
  if (useStore(connection)) return null;
  return (
    <Banner
      label="Offline"
      icon={WifiOff}
      message="No connection. Your practice, readiness and private notes are sent when it is back."
    />
  );
}
