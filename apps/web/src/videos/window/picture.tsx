import { useEffect, useMemo, useState } from 'react';
import { player } from '../../player/app-player.ts';
import { ownSound } from '../../player/own-sound.ts';
import { Button } from '../../ui/button.tsx';
import { Spinner } from '../../ui/progress.tsx';
import { useAnimationFrames } from '../../ui/use-animation-frames.ts';
import { Follower } from '../follower.ts';
import { musicCue } from '../music-cue.ts';
import { type PlayableVideo, viewing } from '../viewing.ts';
import type { Zoom } from './geometry.ts';
import styles from './picture.module.css';

interface PictureProps {
  video: PlayableVideo;
  isFollowing: boolean;
  isHeard: boolean;
  /** The one that the controls are for. */
  isMain: boolean;
  hasCaption: boolean;
  zoom: Zoom;
}

export function Picture({ video, isFollowing, isHeard, isMain, hasCaption, zoom }: PictureProps) {
  const [element, setElement] = useState<HTMLVideoElement | null>(null);
  const [state, setState] = useState<'loading' | 'shown' | 'failed'>('loading');
  const [isOutside, setIsOutside] = useState(false);
  const follower = useMemo(
    () => element && new Follower(element, () => viewing.change({ hasOwnSound: false })),
    [element],
  );

  useAnimationFrames(isFollowing, () => {
    const cue = musicCue(player, video.offsetSeconds ?? 0);
    if (!cue) return;
    follower?.follow(cue, performance.now());
    setIsOutside(cue.seconds < -0.25 || cue.seconds > (video.durationSeconds ?? 0) + 0.25);
  });

  // Where it has nothing to be heard, the song comes back.
  const standsInForSong = isHeard && isFollowing && state === 'shown' && !isOutside;
  useEffect(() => {
    if (!standsInForSong) return;
    ownSound.set(video);
    return () => ownSound.set(null);
  }, [standsInForSong, video]);

  // It may have loaded, or failed to, before React was listening.
  useEffect(() => {
    if (element?.error) setState('failed');
    else if (element?.readyState) setState('shown');
  }, [element]);

  useEffect(() => {
    if (!isMain) return;
    viewing.element = element;
    return () => {
      if (viewing.element === element) viewing.element = null;
    };
  }, [element, isMain]);

  useEffect(() => {
    if (!element) return;
    // A hidden page draws no frames, so nothing would steer the video or end its pass.
    const onHide = () => {
      if (!document.hidden || !isFollowing) return;
      element.pause();
      viewing.change({ hasOwnSound: false });
    };
    element.pause();
    if (isFollowing) element.loop = false;
    document.addEventListener('visibilitychange', onHide);
    return () => document.removeEventListener('visibilitychange', onHide);
  }, [element, isFollowing]);

  return (
    <div className={styles.picture} data-main={isMain}>
      <video
        ref={setElement}
        src={video.url}
        poster={video.posterUrl ?? undefined}
        aria-label={video.title}
        preload="auto"
        playsInline
        disablePictureInPicture
        muted={!isHeard}
        style={{
          translate: `${100 * zoom.x}% ${100 * zoom.y}%`,
          scale: `${video.isMirrored ? -zoom.scale : zoom.scale} ${zoom.scale}`,
        }}
        onLoadedMetadata={() => setState('shown')}
        onError={() => setState('failed')}
      />
      {hasCaption && (
        <p dir="auto" className={styles.caption}>
          {video.dancer ? `${video.dancer.name}: ${video.title}` : video.title}
        </p>
      )}
      {(state !== 'shown' || (isFollowing && isOutside)) && (
        <div className={styles.notice}>
          {state === 'loading' && <Spinner />}
          {state === 'shown' && <p>Not filmed here</p>}
          {state === 'failed' && (
            <>
              <p role="alert">The video did not load.</p>
              <Button
                tone="part"
                onPress={() => {
                  setState('loading');
                  element?.load();
                }}
              >
                Try again
              </Button>
            </>
          )}
        </div>
      )}
    </div>
  );
}
