import { Peaks } from '@runthrough/shared';
import WaveformData from 'waveform-data';

export function peaksFromFile(file: ArrayBuffer): Peaks {
  const data = WaveformData.create(file);
  const heights = Array.from({ length: data.channels }, (_, index) => {
    const channel = data.channel(index);
    const points = new Uint8Array(data.length);
    for (let point = 0; point < points.length; point++)
      points[point] = Math.max(channel.max_sample(point), -channel.min_sample(point));
    return points;
  });
  return new Peaks(heights, data.pixels_per_second);
}
