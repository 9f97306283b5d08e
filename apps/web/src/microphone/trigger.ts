// When a sound-activated take begins and ends. It is fed one frame at a time, and keeps no clock of its own.
import { VOICE_FRAME_SECONDS, type VoiceMode } from '@runthrough/shared';

export const FRAME_SECONDS = VOICE_FRAME_SECONDS;

export interface TriggerSettings {
  /** Above a fixed level, above the room's own, or a voice. */
  trigger: 'level' | 'room' | 'voice';
  levelDbfs: number;
  riseDecibels: number;
  voiceMode: VoiceMode;
  /** This much quiet ends a take. */
  quietSeconds: number;
  timeoutSeconds: number;
}

export interface Heard {
  rmsDbfs: number;
  isVoice: boolean;
}

export interface Trigger {
  /** `awaiting` is a take that was started by hand: it only ends by itself once it has heard something. */
  phase: 'listening' | 'awaiting' | 'capturing' | 'finished' | 'timed-out';
  deafFrames: number;
  waitedFrames: number;
  /** Of sound while listening, and of quiet while capturing. */
  runFrames: number;
  room: { dbfs: number; frames: number };
}

const framesIn = (seconds: number) => Math.round(seconds / FRAME_SECONDS);

/** A click or a knock is shorter. The voice detector itself holds on to each sound for a tenth of a second. */
const ATTACK_FRAMES = { level: framesIn(0.06), room: framesIn(0.06), voice: framesIn(0.2) };

const LEARNING_FRAMES = framesIn(0.5);
const ROOM_FRAMES = framesIn(2);

/** A microphone that gates its noise gives pure silence, above which a breath would be a great rise. */
const QUIETEST_ROOM_DBFS = -65;

/** `deafSeconds` lets a sound of our own die away first. */
export function listen(deafSeconds = 0, room: Trigger['room'] = { dbfs: QUIETEST_ROOM_DBFS, frames: 0 }): Trigger {
  return { phase: 'listening', deafFrames: framesIn(deafSeconds), waitedFrames: 0, runFrames: 0, room };
}

/** Before it listens, all that it hears is the room. Otherwise a room that grew louder would never be learnt. */
export function overhear({ room }: Trigger, heard: Heard): Trigger {
  return listen(0, averagedIn(room, heard.rmsDbfs));
}

export function startByHand(state: Trigger): Trigger {
  return { ...state, phase: 'awaiting', deafFrames: 0, runFrames: 0 };
}

/** Undefined for the voice trigger, which has none, and while the room is being learnt. */
export function thresholdOf({ phase, room }: Trigger, settings: TriggerSettings): number | undefined {
  if (settings.trigger === 'level') return settings.levelDbfs;
  if (settings.trigger === 'voice' || room.frames < LEARNING_FRAMES) return undefined;
  // A take goes on until the sound has fallen half of the way back.
  return room.dbfs + settings.riseDecibels / (phase === 'capturing' ? 2 : 1);
}

export function hear(state: Trigger, heard: Heard, settings: TriggerSettings): Trigger {
  const { phase } = state;
  if (phase === 'finished' || phase === 'timed-out') return state;
  if (state.deafFrames > 0) return { ...state, deafFrames: state.deafFrames - 1 };

  const threshold = thresholdOf(state, settings) ?? Number.POSITIVE_INFINITY;
  const isSound = settings.trigger === 'voice' ? heard.isVoice : heard.rmsDbfs > threshold;
  const room = isSound ? state.room : averagedIn(state.room, heard.rmsDbfs);

  if (phase === 'capturing') {
    const runFrames = isSound ? 0 : state.runFrames + 1;
    return { ...state, room, runFrames, phase: runFrames >= framesIn(settings.quietSeconds) ? 'finished' : phase };
  }
  const runFrames = isSound ? state.runFrames + 1 : 0;
  if (runFrames >= ATTACK_FRAMES[settings.trigger]) return { ...state, room, runFrames: 0, phase: 'capturing' };
  const waitedFrames = state.waitedFrames + 1;
  const isOver = phase === 'listening' && !isSound && waitedFrames >= framesIn(settings.timeoutSeconds);
  return { ...state, room, runFrames, waitedFrames, phase: isOver ? 'timed-out' : phase };
}

/** A plain mean at first, and a moving one from then on. */
function averagedIn(room: Trigger['room'], dbfs: number): Trigger['room'] {
  const frames = Math.min(ROOM_FRAMES, room.frames + 1);
  return { dbfs: room.dbfs + (Math.max(dbfs, QUIETEST_ROOM_DBFS) - room.dbfs) / frames, frames };
}
