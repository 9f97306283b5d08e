import {
  type Column,
  columnCountOf,
  columnsOf,
  columnsOfBands,
  type Frame,
  figureOf,
  placeholderColumns,
  reactingTo,
  type WaveformLook,
  withDampedEdges,
} from '@runthrough/shared';
import { GREY, inksOf } from './inks.ts';
import { paint } from './paint.ts';
import type { Scene } from './scene.ts';

const colorsByTheme = new Map<string, Map<string, string>>();

/** Working a colour out makes the browser restyle the page, which is slow just after many cards have appeared. */
function colorsOfTheme(): Map<string, string> {
  const theme = [document.documentElement.dataset.theme, matchMedia('(prefers-color-scheme: dark)').matches].join();
  const colors = colorsByTheme.get(theme) ?? new Map<string, string>();
  colorsByTheme.set(theme, colors);
  return colors;
}

/** Draws scenes on a canvas of one size, in one look and theme. The canvas must be in the page, for its colours. */
export class Easel {
  readonly columnCount: number;
  readonly #canvas: HTMLCanvasElement;
  readonly #frame: Frame;
  readonly #look: WaveformLook;
  readonly #partColors = new Map<string, string>();
  readonly #themeColors: Map<string, string>;

  /** `frame` is in CSS pixels. */
  constructor(canvas: HTMLCanvasElement, frame: Frame, look: WaveformLook, ratio: number) {
    const [width, height] = [Math.round(frame.width * ratio), Math.round(frame.height * ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.#frame = { width, height, barWidth: frame.barWidth * ratio };
    this.#canvas = canvas;
    this.#look = look;
    this.#themeColors = colorsOfTheme();
    this.columnCount = columnCountOf(this.#frame, look);
  }

  draw(scene: Scene): void {
    const [frame, look] = [this.#frame, this.#look];
    const pen = this.#canvas.getContext('2d');
    if (!pen) return;
    const bands = look.shape === 'dancing' ? scene.sound?.bands(this.columnCount) : undefined;
    const plain = bands ? columnsOfBands(bands, look) : this.#columnsOf(scene);
    const columns = look.edges === 'damped' ? withDampedEdges(plain) : plain;
    const inks = scene.peaks ? inksOf(columns, scene, look, bands !== undefined) : columns.map(() => GREY);
    paint(pen, { figure: figureOf(columns, frame, look), frame, look, inks, resolveColor: this.#resolveColor });
  }

  #columnsOf({ peaks, view, isMoving, sound }: Scene): Column[] {
    if (!peaks) return placeholderColumns(this.columnCount);
    const columns = columnsOf(peaks, { view, count: this.columnCount, isMoving }, this.#look);
    return sound && this.#look.movement !== 'progress' ? reactingTo(sound.level(), columns) : columns;
  }

  /** A canvas does not know CSS variables, so the element is made to work each colour out. */
  readonly #resolveColor = (color: string): string => {
    const known = color.includes('--part') ? this.#partColors : this.#themeColors;
    if (!known.has(color)) {
      this.#canvas.style.color = color;
      known.set(color, getComputedStyle(this.#canvas).color);
    }
    return known.get(color) ?? color;
  };
}
