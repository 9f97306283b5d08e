import { RemotePanel } from '../../remote/remote-panel.tsx';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { CommentPanel } from './comment-panel.tsx';
import { CountSettings } from './count-settings.tsx';
import { LoopSettings } from './loop-settings.tsx';
import { MarkerSettings } from './marker-settings.tsx';
import type { PanelName } from './panels.ts';
import { ShortcutHelp } from './shortcut-help.tsx';
import { SoundPanel } from './sound-panel.tsx';
import { SpeedSettings } from './speed-settings.tsx';
import { TimingSettings } from './timing-settings.tsx';
import { VideoPanel } from './video-panel.tsx';

const CONTENTS = {
  speed: SpeedSettings,
  loop: LoopSettings,
  timing: TimingSettings,
  counts: CountSettings,
  sound: SoundPanel,
  videos: VideoPanel,
  markers: MarkerSettings,
  comments: CommentPanel,
  remote: RemotePanel,
  keys: ShortcutHelp,
};

export function PanelContent({ panel, ...now }: NowRehearsing & { panel: PanelName }) {
  const Content = CONTENTS[panel];
  return <Content {...now} />;
}
