import type { Part, Routine } from '@runthrough/shared/api';
import { useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { trackOf } from '../songs/track-of.ts';
import { Dialog } from '../ui/dialog.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { useStore } from '../ui/use-store.ts';
import type { CardContents } from './card-contents.ts';
import { PartCard } from './part-card.tsx';
import styles from './part-deck.module.css';
import type { PartFocus } from './part-focus.ts';
import { PartRows } from './part-rows.tsx';
import { useIsSwiped } from './use-is-swiped.ts';

/** Up to this many parts and moves are all on the page, where the browser's own search finds them. */
const MOST_DRAWN_AT_ONCE = 120;

/** The parts as cards: swiped sideways on a phone, and in a column where there is room. */
export function PartDeck({
  routine,
  parts = routine.parts,
  focus,
  contents,
}: {
  routine: Routine;
  parts?: Part[];
  focus: PartFocus;
  contents: CardContents;
}) {
  const isSwiped = useIsSwiped();
  const currentIndex = useCurrentIndex(parts, focus);
  const [isJumping, setIsJumping] = useState(false);
  const showJumpList = useCallback(() => setIsJumping(true), []);
  const isSmall = parts.reduce((count, part) => count + 1 + part.moves.length, 0) <= MOST_DRAWN_AT_ONCE;

  const order = parts.map(({ id }) => id).join();
  // biome-ignore lint/correctness/useExhaustiveDependencies: these two are what moves the cards
  useLayoutEffect(() => focus.keepInPlace(), [focus, order, isSwiped]);
  useEffect(() => focus.showFirst(), [focus]);
  useEffect(() => {
    if (isSwiped) return;
    addEventListener('scroll', focus.followScroll, { passive: true });
    return () => removeEventListener('scroll', focus.followScroll);
  }, [focus, isSwiped]);

  function jump(partId: string) {
    flushSync(() => setIsJumping(false));
    focus.goTo(partId);
  }

  return (
    <section aria-label="Parts" className={styles.parts}>
      {parts.length > 1 && (
        <div className={styles.pager} aria-hidden>
          {parts.map((part, index) => (
            <span key={part.id} style={partColorStyle(part.color)} data-current={index === currentIndex} />
          ))}
        </div>
      )}
      <div
        ref={(deck) => {
          focus.deck = deck;
        }}
        className={styles.deck}
        onScroll={focus.followScroll}
      >
        {parts.map((part, index) => (
          <PartCard
            key={part.id}
            part={part}
            number={routine.parts.indexOf(part) + 1}
            track={trackOf(routine, part)}
            moveTypes={routine.moveTypes}
            canEdit={routine.canEdit}
            isCurrent={index === currentIndex}
            isNeeded={isSmall || Math.abs(index - currentIndex) <= 1}
            focus={focus}
            contents={contents}
            onTitlePress={showJumpList}
          />
        ))}
      </div>
      {isJumping && (
        <Dialog title="Jump to a part" onClose={() => setIsJumping(false)}>
          <PartRows parts={parts} currentId={parts[currentIndex]?.id} showsCurrentFirst onChoose={jump} />
        </Dialog>
      )}
    </section>
  );
}

/** When the current part is deleted, the one that takes its place becomes current. */
function useCurrentIndex(parts: Part[], focus: PartFocus): number {
  const currentId = useStore(focus);
  const lastIndex = useRef(0);
  const found = parts.findIndex(({ id }) => id === currentId);
  const index = found >= 0 ? found : Math.min(lastIndex.current, parts.length - 1);
  const id = parts[index]?.id ?? null;
  useLayoutEffect(() => {
    lastIndex.current = index;
    if (focus.state !== id) focus.set(id);
  }, [focus, id, index]);
  return index;
}
