import type { Part, Routine } from '@runthrough/shared/api';
import { Expand, MoveDiagonal, X } from 'lucide-react';
import { useRef, useState } from 'react';
import { player } from '../../player/app-player.ts';
import { waitLabel } from '../../player/labels.ts';
import { IconButton } from '../../ui/button.tsx';
import { useElementSize } from '../../ui/use-element-size.ts';
import { useStore } from '../../ui/use-store.ts';
import { isPlacedIn, type Shown, viewing } from '../viewing.ts';
import { AloneControls } from './alone-controls.tsx';
import { DragSurface } from './drag-surface.tsx';
import { type Box, firstBox, NO_ZOOM, panned, resized, within, zoomed } from './geometry.ts';
import { CompareControls, LineUpControls } from './mode-controls.tsx';
import { Pictures } from './pictures.tsx';
import { MirrorButton, Toolbar } from './toolbar.tsx';
import styles from './video-window.module.css';

/** It outlasts the window, which comes and goes with the parts that have a video. */
let lastBox: Box | undefined;

interface VideoWindowProps {
  routine: Routine;
  part: Part;
  shown: Shown;
  onShowList(): void;
}

/** It floats over the moves and cannot leave their area, so it never covers a control. Expanded, it fills that area. */
export function VideoWindow({ routine, part, shown, onShowList }: VideoWindowProps) {
  const { video, compared, isFollowing, isLiningUp } = shown;
  const { isExpanded } = useStore(viewing);
  const wait = useStore(player, waitLabel);
  const areaElement = useRef<HTMLDivElement>(null);
  const area = useElementSize(areaElement);
  const [wanted, setWanted] = useState(lastBox);
  const [zoom, setZoom] = useState(NO_ZOOM);
  const box = wanted ? within(wanted, area) : firstBox(area, (video.width ?? 16) / (video.height ?? 9));

  // Several moves of a finger may come between two renders.
  const changeBox = (change: (before: Box) => Box) =>
    setWanted((before) => {
      lastBox = change(before ? within(before, area) : box);
      return lastBox;
    });

  function onDrag(byX: number, byY: number) {
    const frame = frameOf(areaElement.current);
    if (zoom.scale > 1 && frame) setZoom((before) => panned(before, byX / frame.width, byY / frame.height));
    else if (!isExpanded)
      changeBox((before) => within({ ...before, left: before.left + byX, top: before.top + byY }, area));
  }

  function onZoom(factor: number, clientX: number, clientY: number) {
    const frame = frameOf(areaElement.current);
    if (!frame) return;
    // Over the second of two pictures, the same spot of each is meant.
    const fromMiddle = (pixels: number, size: number) => ((Math.max(0, pixels) / size) % 1) - 0.5;
    setZoom((before) =>
      zoomed(
        before,
        factor,
        fromMiddle(clientX - frame.left, frame.width),
        fromMiddle(clientY - frame.top, frame.height),
      ),
    );
  }

  return (
    <div ref={areaElement} className={styles.area}>
      <section
        aria-label="Video"
        className={styles.window}
        data-expanded={isExpanded}
        style={isExpanded ? undefined : box}
      >
        <Pictures shown={shown} zoom={zoom}>
          <DragSurface
            label={zoom.scale > 1 || isExpanded ? 'Move the picture' : 'Move the video'}
            className={styles.surface}
            onDrag={onDrag}
            onZoom={onZoom}
            onDoubleClick={() => setZoom(zoom.scale > 1 ? NO_ZOOM : zoomed(zoom, 2))}
          />
          {wait && isExpanded && (
            <p role="timer" className={styles.wait}>
              {wait}
            </p>
          )}
          {!isExpanded && (
            <>
              <div className={styles.corner}>
                <MirrorButton video={video} />
                <IconButton
                  label="Expand the video"
                  icon={Expand}
                  onPress={() => viewing.change({ isExpanded: true })}
                />
                <IconButton label="Close the video" icon={X} onPress={() => viewing.change({ isOpen: false })} />
              </div>
              <DragSurface
                label="Resize the video"
                className={styles.grip}
                onDrag={(byX, byY) => changeBox((before) => resized(before, area, byX, byY))}
              >
                <MoveDiagonal aria-hidden />
              </DragSurface>
            </>
          )}
        </Pictures>
        {!isFollowing && <AloneControls key={video.url} video={video} isCompact={!isExpanded} />}
        {isExpanded && (isLiningUp || !isPlacedIn(video, part)) && <LineUpControls part={part} shown={shown} />}
        {isExpanded && compared && !isLiningUp && <CompareControls compared={compared} />}
        {isExpanded && !isLiningUp && <Toolbar {...{ routine, part, shown, zoom, onShowList }} onZoom={setZoom} />}
      </section>
    </div>
  );
}

function frameOf(area: Element | null): DOMRect | undefined {
  return area?.querySelector('[data-main="true"]')?.getBoundingClientRect();
}
