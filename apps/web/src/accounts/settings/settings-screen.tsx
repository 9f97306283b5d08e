'use client';

import { THEMES } from '@runthrough/shared';
import { useQuery } from '@tanstack/react-query';
import { AudioWaveform, KeyRound, LogIn, Tag, UserRound, UserRoundX } from 'lucide-react';
import { useState } from 'react';
import { serverInfoQuery } from '../../api/server-info.ts';
import { paths } from '../../app/paths.ts';
import { TickSoundChoice } from '../../player/settings/tick-sound-choice.tsx';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { Page } from '../../ui/page.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { Section } from '../../ui/section.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { Switch } from '../../ui/switch.tsx';
import { showError } from '../../ui/toasts.tsx';
import { useStore } from '../../ui/use-store.ts';
import { LookDialog } from '../../waveform/settings/look-dialog.tsx';
import { useSignedInMe } from '../known-me.ts';
import { preferences } from '../preferences.ts';
import { changeName, startSingleSignOn } from '../session.ts';
import { DeleteAccountDialog } from './delete-account-dialog.tsx';
import { DeviceList } from './device-list.tsx';
import { PasswordDialog } from './password-dialog.tsx';
import { ThisDevice } from './this-device.tsx';

const THEME_NAMES = { system: 'System', light: 'Light', dark: 'Dark' };
const THEME_OPTIONS = THEMES.map((value) => ({ value, label: THEME_NAMES[value] }));

export function SettingsScreen() {
  const me = useSignedInMe();
  const singleSignOn = useQuery(serverInfoQuery).data?.singleSignOn;
  const { theme, showsTips } = useStore(preferences);
  const [dialog, setDialog] = useState<'name' | 'password' | 'delete' | 'waveforms' | null>(null);
  const close = () => setDialog(null);

  return (
    <Page title="Settings" back={{ href: paths.library, label: 'Routines' }}>
      <Section title="Look and sound" hint="These follow you to every device.">
        <Segmented
          label="Theme"
          options={THEME_OPTIONS}
          value={theme}
          onChange={(chosen) => preferences.change({ theme: chosen })}
        />
        <TickSoundChoice />
        <Switch
          label="Tips"
          hint="Shown at the top of a routine"
          isOn={showsTips}
          onChange={(isOn) => preferences.change({ showsTips: isOn })}
        />
        <Rows>
          <Row
            lead={<AudioWaveform aria-hidden />}
            title="Waveforms"
            detail="Shapes, colours and movement"
            onPress={() => setDialog('waveforms')}
          />
        </Rows>
      </Section>
      <ThisDevice />
      <Section title="Writing">
        <Rows>
          {me.troupes
            .filter(({ role }) => role !== 'dancer')
            .map(({ id, name, isPersonal }) => (
              <Row
                key={id}
                lead={<Tag aria-hidden />}
                title="Move types"
                detail={isPersonal ? 'For your own routines' : `For ${name}`}
                href={paths.moveTypes(id)}
              />
            ))}
        </Rows>
      </Section>
      <Section title="Account" hint={me.email}>
        <Rows>
          <Row
            lead={<UserRound aria-hidden />}
            title="Change name"
            detail={me.name}
            onPress={() => setDialog('name')}
          />
          <Row
            lead={<KeyRound aria-hidden />}
            title={me.hasPassword ? 'Change password' : 'Set a password'}
            onPress={() => setDialog('password')}
          />
          {singleSignOn && (
            <Row
              lead={<LogIn aria-hidden />}
              title={me.hasSingleSignOn ? `Connected to ${singleSignOn.name}` : `Connect ${singleSignOn.name}`}
              onPress={
                me.hasSingleSignOn
                  ? undefined
                  : () => startSingleSignOn({ connects: true, next: paths.settings }).catch(showError)
              }
            />
          )}
          <Row lead={<UserRoundX aria-hidden />} title="Delete account" onPress={() => setDialog('delete')} />
        </Rows>
      </Section>
      <Section title="Signed-in devices">
        <DeviceList />
      </Section>
      {dialog === 'name' && <NameDialog title="Your name" name={me.name} onSave={changeName} onClose={close} />}
      {dialog === 'waveforms' && <LookDialog onClose={close} />}
      {dialog === 'password' && <PasswordDialog onClose={close} />}
      {dialog === 'delete' && <DeleteAccountDialog onClose={close} />}
    </Page>
  );
}
