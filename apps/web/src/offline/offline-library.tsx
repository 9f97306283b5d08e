import { AccountMenu } from '../accounts/account-menu.tsx';
import { Page } from '../ui/page.tsx';
import { Section } from '../ui/section.tsx';
import { KeptList } from './kept-list.tsx';
import { useThisDevice } from './kept-words.ts';
import { OfflineBanner } from './offline-banner.tsx';

/** Stands in for the library while the server cannot be reached. */
export function OfflineLibrary() {
  return (
    <Page title="Routines" actions={<AccountMenu />}>
      <OfflineBanner />
      <Section title={`On ${useThisDevice()}`}>
        <KeptList />
      </Section>
    </Page>
  );
}
