import { ChevronDown } from 'lucide-react';
import { memo, useDeferredValue, useRef, useState } from 'react';
import { partColorStyle } from '../ui/part-color.ts';
import styles from './part.module.css';
import { estimatedBodyHeight, PartBody, type PartBodyProps } from './part-body.tsx';
import type { PartFocus } from './part-focus.ts';
import { partDetail } from './part-rows.tsx';
import { useIsNear } from './use-is-near.ts';

interface PartCardProps extends PartBodyProps {
  number: number;
  isCurrent: boolean;
  /** Otherwise it is only filled in while it is in sight, which keeps a long routine light. */
  isNeeded: boolean;
  focus: PartFocus;
  onTitlePress(): void;
}

export const PartCard = memo(function PartCard(props: PartCardProps) {
  const { number, isCurrent, isNeeded, focus, onTitlePress, ...body } = props;
  const { part, canEdit, contents } = body;
  const card = useRef<HTMLElement>(null);
  const isNear = useIsNear(card);
  // Once someone has worked in it, it holds a caret, a drag or a dialog that must not be taken away.
  const [isInUse, setIsInUse] = useState(false);
  // Neighbours are filled in a moment later, so that they do not hold up the card that was asked for.
  const isFilled = useDeferredValue(isNeeded || isNear) || isCurrent || isInUse;

  return (
    <article
      ref={card}
      aria-label={part.title}
      className={styles.card}
      style={partColorStyle(part.color)}
      data-part={part.id}
      data-current={isCurrent}
      onFocus={() => {
        setIsInUse(true);
        focus.set(part.id);
      }}
      onBlur={({ relatedTarget }) => relatedTarget?.closest('[data-part]') && setIsInUse(false)}
    >
      <div className={styles.header}>
        <div className={styles.names}>
          <span className={styles.number} aria-hidden>
            {number}
          </span>
          <div>
            <h2>
              <button type="button" className={styles.title} aria-haspopup="dialog" onClick={onTitlePress}>
                <span dir="auto">{part.title}</span>
                <ChevronDown aria-hidden />
              </button>
            </h2>
            <p className={styles.times}>{partDetail(part)}</p>
          </div>
        </div>
        {isFilled && <contents.Menu part={part} canEdit={canEdit} />}
      </div>
      {isFilled ? <PartBody {...body} /> : <div style={{ height: estimatedBodyHeight(part) }} />}
    </article>
  );
});
