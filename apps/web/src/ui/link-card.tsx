import { Check, Copy, Share2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { encode } from 'uqr';
import { Button } from './button.tsx';
import styles from './link-card.module.css';

const THIS_COMPUTER = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/;

/** A link, with every way to hand it on. */
export function LinkCard({ url }: { url: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [copiedUrl, setCopiedUrl] = useState('');

  async function copy() {
    field.current?.select();
    // Plain HTTP has no `navigator.clipboard`.
    const isCopied = await (navigator.clipboard?.writeText(url).then(
      () => true,
      () => false,
    ) ?? document.execCommand('copy'));
    if (isCopied) setCopiedUrl(url);
  }

  return (
    <div className={styles.card}>
      <QrCode text={url} />
      <input
        ref={field}
        aria-label="Link"
        readOnly
        value={url}
        className={styles.url}
        onFocus={({ target }) => target.select()}
      />
      <div className={styles.buttons}>
        <Button tone="primary" icon={copiedUrl === url ? Check : Copy} onPress={copy}>
          {copiedUrl === url ? 'Copied' : 'Copy link'}
        </Button>
        {'share' in navigator && (
          // It rejects when the person closes the sheet.
          <Button icon={Share2} onPress={() => navigator.share({ url }).catch(() => undefined)}>
            Send
          </Button>
        )}
      </div>
      {THIS_COMPUTER.test(url) && (
        <p className={styles.note}>
          This address only works on this computer. For one that works on phones, open Runthrough at the phone address
          that it printed when it started.
        </p>
      )}
    </div>
  );
}

/** Black on white in either theme, since many cameras cannot read it the other way round. */
function QrCode({ text }: { text: string }) {
  const { data, size } = encode(text, { border: 3, ecc: 'M' });
  const path = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={styles.code}
    >
      <path d={path} />
    </svg>
  );
}
