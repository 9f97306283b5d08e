import { roundToMillisecond } from '@runthrough/shared';
import type { Part, Video } from '@runthrough/shared/api';
import { CommentThread } from '../troupes/comments/comment-thread.tsx';
import type { Topic } from '../troupes/comments/comment-topic.ts';
import { Dialog } from '../ui/dialog.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { showMoment } from './video-commands.ts';
import { viewing } from './viewing.ts';

interface VideoCommentsProps {
  part: Part;
  video: Video;
  canModerate: boolean;
  onClose(): void;
  /** For whatever else lies between this and the player. */
  onLeave?(): void;
}

export function VideoComments({ part, video, canModerate, onClose, onLeave }: VideoCommentsProps) {
  const topic: Topic = {
    kind: 'video',
    id: video.id,
    routineId: video.routineId,
    readers: video.dancer ? `Only ${video.dancer.name} and the coaches` : 'Everybody in the troupe',
    momentNow() {
      const { element } = viewing;
      if (!element || element.getAttribute('src') !== video.url) return null;
      return { seconds: Math.min(roundToMillisecond(element.currentTime), video.durationSeconds ?? 0), isMeant: true };
    },
  };

  function jump(seconds: number) {
    onClose();
    onLeave?.();
    showMoment(part, video, seconds);
  }

  return (
    <Dialog title={`Comments on “${video.title}”`} style={partColorStyle(part.color)} onClose={onClose}>
      <CommentThread topic={topic} canModerate={canModerate} onJump={jump} />
    </Dialog>
  );
}
