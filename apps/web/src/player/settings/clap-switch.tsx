import { HttpsLink } from '../../device/https/https-needed.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Switch } from '../../ui/switch.tsx';
import { useStore } from '../../ui/use-store.ts';
import { clapToStart } from '../clap-to-start.ts';

export function ClapSwitch() {
  const { isArmed, problem } = useStore(clapToStart);
  return (
    <>
      <Switch
        label="Clap to start"
        hint="Clap twice in a quiet moment, and the countdown begins"
        isOn={isArmed}
        onChange={(isOn) => (isOn ? clapToStart.arm() : clapToStart.disarm())}
      />
      {problem && <ErrorNotice message={problem}>{!isSecureContext && <HttpsLink />}</ErrorNotice>}
    </>
  );
}
