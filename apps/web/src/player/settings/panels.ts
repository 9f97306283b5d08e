import { RemotePanel } from '../../remote/remote-panel.tsx';
import { CommentPanel } from './comment-panel.tsx';
import { CountSettings } from './count-settings.tsx';
import { LoopSettings } from './loop-settings.tsx';
import { MarkerSettings } from './marker-settings.tsx';
import { ShortcutHelp } from './shortcut-help.tsx';
import { SoundPanel } from './sound-panel.tsx';
import { SpeedSettings } from './speed-settings.tsx';
import { TimingSettings } from './timing-settings.tsx';
import { VideoPanel } from './video-panel.tsx';

/** A sheet each on a phone, and a side panel where there is room. */
export const PANELS = {
  speed: { title: 'Speed', Content: SpeedSettings },
  loop: { title: 'Loop', Content: LoopSettings },
  timing: { title: 'Countdown and rest', Content: TimingSettings },
  counts: { title: 'Counts', Content: CountSettings },
  sound: { title: 'Sound and cues', Content: SoundPanel },
  videos: { title: 'Videos', Content: VideoPanel },
  markers: { title: 'Markers', Content: MarkerSettings },
  comments: { title: 'Comments', Content: CommentPanel },
  remote: { title: 'Remote control', Content: RemotePanel },
  keys: { title: 'Keys and pedals', Content: ShortcutHelp },
};

export type PanelName = keyof typeof PANELS;
