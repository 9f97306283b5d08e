import type { Part, Routine, Video } from '@runthrough/shared/api';
import {
  Columns2,
  FlipVertical2,
  Link2,
  Link2Off,
  ListVideo,
  MessageCircle,
  Ruler,
  Shrink,
  StepBack,
  StepForward,
  Volume2,
  X,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { useState } from 'react';
import { player } from '../../player/app-player.ts';
import { isVisiting } from '../../publishing/visitors/link-id.ts';
import { IconButton } from '../../ui/button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { showError } from '../../ui/toasts.tsx';
import { useStore } from '../../ui/use-store.ts';
import { setMirrored } from '../video-actions.ts';
import { stepFrame } from '../video-commands.ts';
import { VideoComments } from '../video-comments.tsx';
import { isPlacedIn, playableVideosOf, type Shown, viewing } from '../viewing.ts';
import { NO_ZOOM, type Zoom, zoomed } from './geometry.ts';
import styles from './video-window.module.css';

export function MirrorButton({ video, label = 'Mirror' }: { video: Video; label?: string }) {
  const { isMirrored } = video;
  return (
    <IconButton
      label={label}
      icon={FlipVertical2}
      tone={isMirrored ? 'part' : 'quiet'}
      aria-pressed={isMirrored}
      onPress={() => setMirrored(video, !isMirrored).catch(showError)}
    />
  );
}

interface ToolbarProps {
  routine: Routine;
  part: Part;
  shown: Shown;
  zoom: Zoom;
  onZoom(zoom: Zoom): void;
  onShowList(): void;
}

export function Toolbar({ routine, part, shown, zoom, onZoom, onShowList }: ToolbarProps) {
  const { video, compared, isFollowing } = shown;
  const hasOwnSound = useStore(viewing, (state) => state.hasOwnSound);
  const [isCommenting, setIsCommenting] = useState(false);
  const others = playableVideosOf(routine, part).filter(
    (other) => isFollowing && other !== video && other !== compared && isPlacedIn(other, part),
  );

  function toggleSound() {
    const { element } = viewing;
    // An iPhone only lets a video be heard that has been started with its sound in a tap.
    if (element && !hasOwnSound)
      Object.assign(element, { muted: false })
        .play()
        .catch(() => undefined);
    viewing.change({ hasOwnSound: !hasOwnSound });
  }

  function comment() {
    player.pause();
    viewing.element?.pause();
    setIsCommenting(true);
  }

  return (
    <div className={styles.toolbar}>
      <MirrorButton video={video} />
      <IconButton label="A frame back" icon={StepBack} onPress={() => stepFrame(shown, -1)} />
      <IconButton label="A frame on" icon={StepForward} onPress={() => stepFrame(shown, 1)} />
      {isFollowing && video.hasSound && (
        <IconButton
          label="The video’s own sound"
          icon={Volume2}
          tone={hasOwnSound ? 'part' : 'quiet'}
          aria-pressed={hasOwnSound}
          onPress={toggleSound}
        />
      )}
      <p dir="auto" className={styles.title}>
        {video.title}
      </p>
      <Menu label="Video options">
        <MenuItem icon={ListVideo} onAction={onShowList}>
          All videos of this part
        </MenuItem>
        {others.map(({ id, title, dancer }) => (
          <MenuItem key={id} icon={Columns2} onAction={() => viewing.change({ comparedId: id })}>
            {`Compare with ${dancer ? `${dancer.name}: ` : ''}${title}`}
          </MenuItem>
        ))}
        {!isVisiting(routine.id) && (
          <MenuItem icon={MessageCircle} onAction={comment}>
            {video.commentCount > 0 ? `Comments (${video.commentCount})` : 'Comment on this moment'}
          </MenuItem>
        )}
        {isPlacedIn(video, part) && (
          <MenuItem
            icon={isFollowing ? Link2Off : Link2}
            onAction={() => viewing.change({ aloneId: isFollowing ? video.id : null })}
          >
            {isFollowing ? 'Play by itself' : 'Follow the music'}
          </MenuItem>
        )}
        {video.canEdit && (
          <MenuItem icon={Ruler} onAction={() => viewing.change({ liningUpId: video.id })}>
            Line up by hand
          </MenuItem>
        )}
        <MenuItem icon={ZoomIn} onAction={() => onZoom(zoomed(zoom, 1.5))}>
          Zoom in
        </MenuItem>
        {zoom.scale > 1 && (
          <MenuItem icon={ZoomOut} onAction={() => onZoom(NO_ZOOM)}>
            Show the whole picture
          </MenuItem>
        )}
      </Menu>
      <IconButton label="Let the video float" icon={Shrink} onPress={() => viewing.change({ isExpanded: false })} />
      <IconButton label="Close the video" icon={X} onPress={() => viewing.change({ isOpen: false })} />
      {isCommenting && (
        <VideoComments part={part} video={video} canModerate={routine.canEdit} onClose={() => setIsCommenting(false)} />
      )}
    </div>
  );
}
