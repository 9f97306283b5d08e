import type { ReactNode } from 'react';
import { useStore } from '../../ui/use-store.ts';
import { type Shown, viewing } from '../viewing.ts';
import { NO_ZOOM, type Zoom } from './geometry.ts';
import styles from './picture.module.css';
import { Picture } from './picture.tsx';

/** The video, and any that it is compared with. `children` lie over them. */
export function Pictures({ shown, zoom = NO_ZOOM, children }: { shown: Shown; zoom?: Zoom; children?: ReactNode }) {
  const { video, compared, isFollowing } = shown;
  const { isOverlaid, hasOwnSound } = useStore(viewing);

  const layout =
    compared && (isOverlaid ? 'overlaid' : (video.width ?? 0) > (video.height ?? 0) ? 'wide pair' : 'pair');
  const both = { isFollowing, zoom, hasCaption: compared !== undefined };
  return (
    <div className={styles.frame}>
      <div className={styles.pictures} data-layout={layout}>
        <Picture
          key={video.url}
          {...both}
          video={video}
          isMain
          isHeard={!isFollowing || (hasOwnSound && video.hasSound)}
        />
        {compared && <Picture key={compared.url} {...both} video={compared} isMain={false} isHeard={false} />}
      </div>
      {children}
    </div>
  );
}
