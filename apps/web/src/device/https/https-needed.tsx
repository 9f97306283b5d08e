import { paths } from '../../app/paths.ts';
import { PlainLink } from '../../ui/button.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';

export function HttpsNeeded({ feature }: { feature: string }) {
  return (
    <ErrorNotice message={`${feature} needs HTTPS, and this page came over plain HTTP.`}>
      <HttpsLink />
    </ErrorNotice>
  );
}

/** Nothing on a secure page. It opens in a new tab, since the player or the recorder may be covering this one. */
export function HttpsLink() {
  return isSecureContext ? null : (
    <PlainLink href={paths.secure} target="_blank">
      How to get HTTPS
    </PlainLink>
  );
}
