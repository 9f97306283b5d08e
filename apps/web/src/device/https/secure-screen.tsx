'use client';

import type { ServerInfo } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { AudioLines, CloudOff, Lock, Mic, Sun } from 'lucide-react';
import { serverInfoQuery } from '../../api/server-info.ts';
import { paths } from '../../app/paths.ts';
import { PlainLink } from '../../ui/button.tsx';
import { Page } from '../../ui/page.tsx';
import { QueryStatus } from '../../ui/paged-list.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { ButtonRow, Section } from '../../ui/section.tsx';
import { TrustSteps } from './trust-steps.tsx';

const NEEDS = [
  { icon: CloudOff, title: 'Rehearsing with no connection', detail: 'And, on Android, installing the app' },
  { icon: Mic, title: 'The microphone', detail: 'Recording, and clapping to start' },
  { icon: Sun, title: 'Keeping the screen on' },
  { icon: AudioLines, title: 'Changing speed at once', detail: 'Otherwise the server does it, which takes a moment' },
];

/** It needs no account, since a phone comes here before it can trust the server. */
export function SecureScreen() {
  const server = useQuery(serverInfoQuery);
  return (
    <Page title="A secure connection" back={{ href: paths.library, label: 'Routines' }}>
      <Section
        title="What needs HTTPS"
        hint="Browsers keep these from a page that came over plain HTTP. All else works without."
      >
        <Rows>
          {NEEDS.map(({ icon: Icon, ...words }) => (
            <Row key={words.title} lead={<Icon aria-hidden />} {...words} />
          ))}
        </Rows>
      </Section>
      {server.data ? <WayToHttps server={server.data} /> : <QueryStatus query={server} label="Asking the server" />}
    </Page>
  );
}

function WayToHttps({ server: { https, publicUrl } }: { server: ServerInfo }) {
  const secureOrigin = https?.origin ?? (publicUrl?.startsWith('https:') && publicUrl);
  const open = (
    <ButtonRow>
      <PlainLink tone="primary" icon={Lock} href={`${secureOrigin}/`}>
        Open the secure address
      </PlainLink>
    </ButtonRow>
  );

  if (https?.authorityFingerprint) {
    return (
      <>
        <TrustSteps fingerprint={https.authorityFingerprint} />
        <Section
          title="Then switch over"
          hint="Bookmark that address, or install the app from it. If the browser warns you, a step above is missing."
        >
          {open}
        </Section>
      </>
    );
  }
  if (location.protocol === 'https:') return <Section title="You have it" hint="This page came over HTTPS." />;
  if (secureOrigin)
    return (
      <Section title="This server has a secure address" hint={secureOrigin}>
        {open}
      </Section>
    );
  return (
    <Section title="This server has no HTTPS yet">
      <p>
        Ask whoever runs it to start it with the setting <code>LAN_HTTPS=true</code>. It then makes its own certificate,
        and this page shows how to trust it. With a certificate of their own, they can set <code>TLS_CERT</code> and{' '}
        <code>TLS_KEY</code> instead.
      </p>
    </Section>
  );
}
