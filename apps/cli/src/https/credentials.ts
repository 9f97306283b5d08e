import { X509Certificate } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createSecureContext } from 'node:tls';
import type { OwnCertificate } from '@runthrough/api';
import { type Config, errorCode, StartupError } from '@runthrough/server';
import { hostOf, isPrivateName, lanNamesOf, PRIVATE_DOMAINS } from './private-names.ts';

export interface Credentials {
  /** The certificate and key to serve with now. They change with a renewal, or with the machine's address. */
  read(): Promise<{ cert: string; key: string }>;
  own?: OwnCertificate;
}

export async function credentialsOf(config: Config): Promise<Credentials | undefined> {
  const { tls } = config;
  if (!tls) return undefined;
  const credentials = tls === 'lan' ? await lanCredentials(config) : { read: () => readGivenFiles(tls) };
  await credentials.read();
  return credentials;
}

async function lanCredentials(config: Config): Promise<Credentials> {
  if (config.publicOrigin && !isPrivateName(hostOf(config.publicOrigin))) {
    throw new StartupError(
      `LAN_HTTPS only covers private addresses, and names that end in .${PRIVATE_DOMAINS.join(', .')}. ` +
        `For ${hostOf(config.publicOrigin)} in PUBLIC_URL, set TLS_CERT and TLS_KEY instead.`,
    );
  }
  // It is large, and most servers have no use for it.
  const { issueCertificate, storedAuthority } = await import('./lan-certificates.ts');
  const authority = await storedAuthority(config.dataDir);
  let issued: { purpose: string; cert: string; key: string } | undefined;
  return {
    own: { authority: new X509Certificate(authority.certificate.toString('pem')), names: () => lanNamesOf(config) },
    async read() {
      const names = lanNamesOf(config);
      const purpose = `${names} in ${new Date().toISOString().slice(0, 'yyyy-mm'.length)}`;
      if (issued?.purpose !== purpose) issued = { purpose, ...(await issueCertificate(authority, names)) };
      return { cert: issued.cert, key: issued.key };
    },
  };
}

async function readGivenFiles({ certPath, keyPath }: { certPath: string; keyPath: string }) {
  const [cert, key] = [await readSetting('TLS_CERT', certPath), await readSetting('TLS_KEY', keyPath)];
  const attempts = [
    [{ cert }, `TLS_CERT (${certPath}) is not a certificate in PEM format.`],
    [{ key }, `TLS_KEY (${keyPath}) is not a private key in PEM format, or it has a passphrase.`],
    [{ cert, key }, 'The key in TLS_KEY does not belong to the certificate in TLS_CERT.'],
  ] as const;
  for (const [options, problem] of attempts) {
    try {
      createSecureContext(options);
    } catch {
      throw new StartupError(problem);
    }
  }
  return { cert, key };
}

async function readSetting(setting: string, path: string): Promise<string> {
  const text = await readFile(path, 'utf8').catch((error) => {
    const reason = errorCode(error) === 'ENOENT' ? 'does not exist' : 'this user cannot read';
    throw new StartupError(`The setting ${setting} names ${path}, which ${reason}.`);
  });
  if (text.trim() === '') throw new StartupError(`The setting ${setting} names ${path}, which is empty.`);
  return text;
}
