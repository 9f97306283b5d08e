import { type CountGrid, isSameRange, PHRASE_NAMES, type TimeRange } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { ChevronLeft, ChevronRight, Repeat } from 'lucide-react';
import { phraseName } from '../../counts/phrase-words.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { setAbLoop } from '../ab-commands.ts';
import { loopablePhrases, togglePhraseLoop } from '../phrase-commands.ts';

/** Loops the eight that is playing, and then steps from one eight to the next. */
export function PhraseLoop({ grid, part, loop }: { grid: CountGrid; part: Part; loop: TimeRange | null }) {
  const phrases = loopablePhrases(grid, part);
  const index = phrases.findIndex((phrase) => loop && isSameRange(phrase, loop));
  const looped = phrases[index];
  const { one } = PHRASE_NAMES[grid.countsPerPhrase];
  if (phrases.length === 0) return null;

  const step = (label: string, icon: typeof ChevronLeft, phrase: TimeRange | undefined) =>
    looped && (
      <IconButton
        tone="secondary"
        label={label}
        icon={icon}
        isDisabled={!phrase}
        onPress={() => setAbLoop(phrase ?? null)}
      />
    );
  return (
    <>
      <Button
        tone={looped ? 'part' : 'secondary'}
        icon={Repeat}
        aria-pressed={Boolean(looped)}
        onPress={togglePhraseLoop}
      >
        {looped ? phraseName(grid, looped) : `Loop this ${one}`}
      </Button>
      {step(`Loop the ${one} before`, ChevronLeft, phrases[index - 1])}
      {step(`Loop the next ${one}`, ChevronRight, phrases[index + 1])}
    </>
  );
}
