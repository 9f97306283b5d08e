import type { MoveType, Part } from '@runthrough/shared/api';
import type { ComponentType, RefObject } from 'react';

export interface PartDetailsProps {
  part: Part;
  moveTypes: MoveType[];
  canEdit: boolean;
  composerRef: RefObject<HTMLTextAreaElement | null>;
}

/** What differs between a member's cards and a visitor's. The page gives it, so a visitor loads no editor. */
export interface CardContents {
  Menu: ComponentType<{ part: Part; canEdit: boolean }>;
  /** All that lies under the buttons. */
  Details: ComponentType<PartDetailsProps>;
}
