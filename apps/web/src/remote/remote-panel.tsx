import { useQuery } from '@tanstack/react-query';
import { serverInfoQuery } from '../api/server-info.ts';
import { paths } from '../app/paths.ts';
import { LinkCard } from '../ui/link-card.tsx';
import settingStyles from '../ui/setting.module.css';
import { Switch } from '../ui/switch.tsx';
import { useStore } from '../ui/use-store.ts';
import { controlledPlayer } from './controlled-player.ts';

export function RemotePanel() {
  const isOn = useStore(controlledPlayer);
  const origin = useQuery(serverInfoQuery).data?.publicUrl ?? location.origin;
  return (
    <>
      <Switch
        label="Control from my other devices"
        hint="The sound stays here, until this page is closed"
        isOn={isOn}
        onChange={(turnsOn) => (turnsOn ? controlledPlayer.turnOn() : controlledPlayer.turnOff())}
      />
      {isOn && (
        <>
          <p className={settingStyles.note}>On your phone, choose Remote in the account menu, or scan this.</p>
          <LinkCard url={origin + paths.remote} />
        </>
      )}
    </>
  );
}
