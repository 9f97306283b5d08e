import { clamp } from '@runthrough/shared';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** Room for its three buttons and its grip. */
const SMALLEST = { width: 140, height: 104 };

/** In the top right corner, where a list of moves is emptiest. */
export function firstBox(area: Size, aspect: number): Box {
  const width = Math.min(0.6 * area.width, 0.75 * area.height * aspect);
  return within({ left: area.width, top: 0, width, height: width / aspect }, area);
}

export function within(box: Box, area: Size): Box {
  const width = Math.min(area.width, Math.max(SMALLEST.width, box.width));
  const height = Math.min(area.height, Math.max(SMALLEST.height, box.height));
  return { width, height, left: clamp(box.left, 0, area.width - width), top: clamp(box.top, 0, area.height - height) };
}

/** By its bottom left corner, which leaves the opposite one where it is. */
export function resized(box: Box, area: Size, byX: number, byY: number): Box {
  const right = box.left + box.width;
  const width = clamp(box.width - byX, Math.min(SMALLEST.width, right), right);
  return within(
    { ...box, left: right - width, width, height: Math.min(box.height + byY, area.height - box.top) },
    area,
  );
}

/** `x` and `y` are how far the picture's middle is from the frame's, in frames. */
export interface Zoom {
  scale: number;
  x: number;
  y: number;
}

export const NO_ZOOM: Zoom = { scale: 1, x: 0, y: 0 };
const GREATEST_SCALE = 6;

export function panned({ scale, x, y }: Zoom, byX: number, byY: number): Zoom {
  const reach = (scale - 1) / 2;
  return { scale, x: clamp(x + byX, -reach, reach), y: clamp(y + byY, -reach, reach) };
}

/** What is at the anchor, measured from the frame's middle, stays there. */
export function zoomed(zoom: Zoom, factor: number, anchorX = 0, anchorY = 0): Zoom {
  const scale = clamp(zoom.scale * factor, 1, GREATEST_SCALE);
  const growth = scale / zoom.scale - 1;
  return panned({ ...zoom, scale }, (zoom.x - anchorX) * growth, (zoom.y - anchorY) * growth);
}
