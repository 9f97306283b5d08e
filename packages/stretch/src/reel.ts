/** Some sound, and when and how fast it is to come out. */
export interface ReelPiece {
  /** One array serves both channels of mono sound. */
  channels: Float32Array<ArrayBuffer>[];
  /** How many of its frames come before its start, to overlap the piece before. */
  preRollFrames: number;
  /** The output frame at which it starts. It need not be whole. */
  startFrame: number;
  /** 0.5 is half speed. */
  rate: number;
}

interface PlacedPiece extends ReelPiece {
  position: number;
}

/**
 * Pieces laid end to end as one unbroken input, with silence for the gaps between them. The stretcher then hears a
 * loop's seam as it would any other moment in the music, and has nothing to smear across it.
 */
export class Reel {
  #pieces: PlacedPiece[] = [];

  get isEmpty(): boolean {
    return this.#pieces.length === 0;
  }

  /** Pieces must be added in the order in which they start. */
  add(piece: ReelPiece): void {
    this.#pieces.push({ ...piece, position: this.isEmpty ? 0 : Math.round(this.positionAt(piece.startFrame)) });
  }

  /** The place on the reel that is due at an output frame. */
  positionAt(frame: number): number {
    const piece = this.#pieceAt(frame);
    return piece ? piece.position + (frame - piece.startFrame) * piece.rate : 0;
  }

  rateAt(frame: number): number {
    return this.#pieceAt(frame)?.rate ?? 1;
  }

  /** Fills the first `frames` of `into` with one channel of the reel. */
  read(channel: number, position: number, frames: number, into: Float32Array): void {
    into.fill(0, 0, frames);
    for (const piece of this.#pieces) {
      const samples = piece.channels[channel % piece.channels.length];
      if (!samples) continue;
      const offset = position - piece.position + piece.preRollFrames;
      const end = Math.min(frames, samples.length - offset);
      for (let frame = Math.max(0, -offset); frame < end; frame++) {
        into[frame] = (into[frame] ?? 0) + (samples[offset + frame] ?? 0);
      }
    }
  }

  /** Lets go of the pieces that have been played out by an output frame. */
  dropBefore(frame: number): void {
    while (this.#pieces[0] && endFrameOf(this.#pieces[0]) < frame) {
      // A piece also sets the pace of the silence after it, until the next one starts.
      if (this.#pieces[1] && this.#pieces[1].startFrame > frame) return;
      this.#pieces.shift();
    }
  }

  clear(): void {
    this.#pieces = [];
  }

  #pieceAt(frame: number): PlacedPiece | undefined {
    return this.#pieces.findLast((piece) => piece.startFrame <= frame) ?? this.#pieces[0];
  }
}

function endFrameOf({ channels, preRollFrames, startFrame, rate }: ReelPiece): number {
  return startFrame + ((channels[0]?.length ?? 0) - preRollFrames) / rate;
}
