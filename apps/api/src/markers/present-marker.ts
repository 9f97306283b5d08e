import type { Marker } from '@runthrough/shared/api';

export function presentMarker({ id, partId, title, startSeconds, endSeconds }: Marker): Marker {
  return { id, partId, title, startSeconds, endSeconds };
}
