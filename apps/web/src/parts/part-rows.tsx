import { formatTimes } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { useEffect, useRef } from 'react';
import { partColorStyle } from '../ui/part-color.ts';
import { plural } from '../ui/plural.ts';
import { Dot, Row, Rows } from '../ui/rows.tsx';

interface PartRowsProps {
  parts: Part[];
  currentId: string | null | undefined;
  /** Starts with the focus on the current part, which also scrolls a long list there. */
  showsCurrentFirst?: boolean;
  onChoose(partId: string): void;
}

export function PartRows({ parts, currentId, showsCurrentFirst, onChoose }: PartRowsProps) {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (showsCurrentFirst) frame.current?.querySelector<HTMLElement>('[aria-current]')?.focus();
  }, [showsCurrentFirst]);

  return (
    <div ref={frame}>
      <Rows>
        {parts.map((part) => (
          <Row
            key={part.id}
            lead={<Dot />}
            title={part.title}
            detail={partDetail(part)}
            style={partColorStyle(part.color)}
            isCurrent={part.id === currentId}
            onPress={() => onChoose(part.id)}
          />
        ))}
      </Rows>
    </div>
  );
}

export function partDetail(part: Part): string {
  return `${formatTimes(part)} · ${part.moves.length > 0 ? plural(part.moves.length, 'move') : 'no moves yet'}`;
}
