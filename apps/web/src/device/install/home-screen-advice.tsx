import { Share, X } from 'lucide-react';
import { useState } from 'react';
import { Banner } from '../../ui/banner.tsx';
import { IconButton } from '../../ui/button.tsx';
import { readStored, writeStored } from '../device-storage.ts';
import { couldAddToHomeScreen } from './installing.ts';

const DISMISSED_KEY = 'runthrough.homeScreenHintSeen';
const HOW = 'Tap Share, then Add to Home Screen';

/** Shown until it is dismissed. */
export function HomeScreenHint() {
  const [isDismissed, setIsDismissed] = useState(() => readStored(DISMISSED_KEY) === true);
  if (isDismissed || !couldAddToHomeScreen()) return null;
  function dismiss() {
    writeStored(DISMISSED_KEY, true);
    setIsDismissed(true);
  }
  return (
    <Banner label="Install" icon={Share} message={`${HOW}, to use Runthrough as an app.`}>
      <IconButton label="Dismiss the hint" icon={X} onPress={dismiss} />
    </Banner>
  );
}

/** The installed app has storage of its own, which Safari leaves alone. */
export function HomeScreenAdvice() {
  if (!couldAddToHomeScreen()) return null;
  return (
    <Banner
      label="Install"
      icon={Share}
      message={`Safari clears a copy after a week without a visit. ${HOW}, and keep the routine from there.`}
    />
  );
}
