import { Download } from 'lucide-react';
import { useState } from 'react';
import { PlainLink } from '../../ui/button.tsx';
import { Choice } from '../../ui/choice.tsx';
import { ButtonRow, Section } from '../../ui/section.tsx';
import styles from './trust-steps.module.css';

const STEPS = {
  iPhone: [
    'In Safari, download the certificate, and tap Allow.',
    'Open Settings, tap Profile Downloaded near the top, then Install.',
    'In Settings, go to General, About, Certificate Trust Settings, and turn Runthrough on.',
  ],
  Android: [
    'Download the certificate.',
    'Open Settings, search for “CA certificate”, and choose it.',
    'Tap Install anyway, and pick runthrough.crt from your downloads.',
  ],
  Mac: [
    'Download the certificate, and open it. Keychain Access adds it.',
    'Double-click Runthrough there, open Trust, and choose Always Trust.',
  ],
  Windows: [
    'Download the certificate, open it, and choose Install Certificate.',
    'Place it in the store Trusted Root Certification Authorities, then restart the browser.',
  ],
  Linux: [
    'Download the certificate.',
    'In the browser’s settings, search for “certificates”, and import it as an authority for websites.',
  ],
};
type System = keyof typeof STEPS;

const SYSTEMS = (Object.keys(STEPS) as System[]).map((id) => ({ id, title: id }));

function likelySystem(): System {
  const { userAgent, maxTouchPoints } = navigator;
  // An iPad says that it is a Mac.
  if (/Mac/.test(userAgent)) return maxTouchPoints > 0 ? 'iPhone' : 'Mac';
  return SYSTEMS.find(({ id }) => userAgent.includes(id))?.id ?? 'iPhone';
}

export function TrustSteps({ fingerprint }: { fingerprint: string }) {
  const [system, setSystem] = useState(likelySystem);
  return (
    <Section
      title="Trust this server, once on each device"
      hint="It made its own certificate, which is only good for addresses on private networks, and not for sites on the internet."
    >
      <Choice label="Your device" options={SYSTEMS} value={system} onChange={(id) => setSystem(id as System)} />
      <ol className={styles.steps}>
        {STEPS[system].map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <ButtonRow>
        <PlainLink icon={Download} href="/api/v1/server/certificate">
          Download the certificate
        </PlainLink>
      </ButtonRow>
      <p className={styles.fingerprint}>
        On a network that you share with strangers, check that your device shows the SHA-256 fingerprint that the server
        printed when it started: <code>{fingerprint.replaceAll(':', ' ')}</code>
      </p>
    </Section>
  );
}
