import { Sparkles } from 'lucide-react';
import { rehearsal } from '../player/rehearsal.ts';
import { Banner } from '../ui/banner.tsx';
import { Button } from '../ui/button.tsx';
import { useStore } from '../ui/use-store.ts';
import { hasNewVersion } from './service-worker-link.ts';

/** An installed app has no reload button, and may stay open for weeks. Nothing ever reloads by itself. */
export function NewVersionBanner() {
  const isRehearsing = useStore(rehearsal) !== null;
  if (!useStore(hasNewVersion) || isRehearsing) return null;
  return (
    <Banner label="New version" icon={Sparkles} message="A new version of Runthrough is ready.">
      <Button onPress={() => location.reload()}>Use it</Button>
    </Banner>
  );
}
