import { Download, LockOpen } from 'lucide-react';
import { paths } from '../../app/paths.ts';
import { HomeScreenAdvice } from '../../device/install/home-screen-advice.tsx';
import { installOffer } from '../../device/install/installing.ts';
import { KeptList } from '../../offline/kept-list.tsx';
import { useThisDevice } from '../../offline/kept-words.ts';
import { Row, Rows } from '../../ui/rows.tsx';
import { Section } from '../../ui/section.tsx';
import { useStore } from '../../ui/use-store.ts';

export function ThisDevice() {
  const device = useThisDevice();
  const offer = useStore(installOffer);
  return (
    <Section
      title={`On ${device}`}
      hint={`To rehearse with no connection, choose “Keep on ${device}” in a routine’s menu.`}
    >
      <KeptList canRemove />
      <HomeScreenAdvice />
      {(offer || !isSecureContext) && (
        <Rows>
          {offer && (
            <Row
              lead={<Download aria-hidden />}
              title="Install the app"
              onPress={() => offer.prompt().finally(() => installOffer.set(null))}
            />
          )}
          {!isSecureContext && (
            <Row
              lead={<LockOpen aria-hidden />}
              title="This connection is plain HTTP"
              detail="Keeping routines and the microphone need HTTPS"
              href={paths.secure}
            />
          )}
        </Rows>
      )}
    </Section>
  );
}
