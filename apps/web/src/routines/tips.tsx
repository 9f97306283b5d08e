import { Lightbulb, X } from 'lucide-react';
import { useState } from 'react';
import { preferences } from '../accounts/preferences.ts';
import { useIsSwiped } from '../parts/use-is-swiped.ts';
import { Banner } from '../ui/banner.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { useStore } from '../ui/use-store.ts';

const WRITING_TIPS = [
  'Type a move and press Enter for the next. Paste a list to add a move for each line.',
  'Hold a move’s number and drag it to put it somewhere else.',
  'Choose “Pin moves to the music” in a part’s menu, and each move lights up as it arrives.',
];

export function Tips({ canEdit }: { canEdit: boolean }) {
  const showsTips = useStore(preferences, (state) => state.showsTips);
  // On a phone on its side they would push Play out of sight.
  const hasRoom = useMediaQuery('(min-height: 500px)');
  return showsTips && hasRoom && <TipCard canEdit={canEdit} />;
}

function TipCard({ canEdit }: { canEdit: boolean }) {
  const [index, setIndex] = useState(0);
  const tips = [
    useIsSwiped()
      ? 'Swipe for the next part, or tap its title to jump to any.'
      : 'Click a part on the song’s timeline, or a part’s title, to jump around.',
    ...(canEdit ? WRITING_TIPS : []),
    'Overview can hide each move until you tap it, to test your memory.',
  ];
  const dismiss = () => preferences.change({ showsTips: false });
  const isLast = index >= tips.length - 1;

  return (
    <Banner label="Tips" icon={Lightbulb} message={tips[index]}>
      <Button
        tone="quiet"
        aria-label={isLast ? undefined : 'Next tip'}
        onPress={isLast ? dismiss : () => setIndex(index + 1)}
      >
        {isLast ? 'Got it' : 'Next'}
      </Button>
      <IconButton label="Hide tips" icon={X} onPress={dismiss} />
    </Banner>
  );
}
