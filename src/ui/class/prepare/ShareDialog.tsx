import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';
import { LONGEST_CODE, writeCode } from '../../../teaching/codes';
import { worksheetOf, type Master } from '../../../teaching/worksheet';
import { Button } from '../../shared/Button';
import { Dialog } from '../../shared/Dialog';
import { useMessages } from '../../shared/messages';
import { hrefOf } from '../../shared/route';
import { messages } from '../messages';
import { CopyField, saveDocument } from '../transfer';
import { prepareMessages } from './messages';

/** In characters: what the largest QR code holds, what a phone still reads across a room, and what mail leaves whole. */
const QR_CAPACITY = 2953;
const QR_COMFORT = 1100;
const LINK_COMFORT = 2000;

function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data, size } = useMemo(() => encode(text, { ecc: 'L', border: 4 }), [text]);
  const path = data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
    .join('');
  // Black on white in either theme: not every camera reads an inverted code.
  return (
    <svg
      className="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={label}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="white" />
      <path d={path} fill="black" />
    </svg>
  );
}

export function ShareDialog({ master, onClose }: { master: Master; onClose: () => void }): ReactNode {
  const common = useMessages(messages);
  const t = useMessages(prepareMessages);
  const document = { format: 'feldwerk-worksheet', content: worksheetOf(master) } as const;
  const code = writeCode(document);
  const link = location.origin + location.pathname + hrefOf('class/sheet', { w: code });
  const hasLink = code.length <= LONGEST_CODE;
  const unchecked = master.exercises.filter(({ checked }) => !checked).length;
  return (
    <Dialog title={t.share} size="wide" onClose={onClose}>
      <div className="share">
        <div className="stack">
          <p className={`callout ${master.feedback === 'none' ? 'success' : ''}`}>
            {master.feedback === 'none' ? t.holdsNoSolution : t.holdsSolution}
          </p>
          {unchecked > 0 && <p className="callout warning">{t.stillUnchecked(unchecked)}</p>}
          {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
            <p className="callout warning">{t.localOnly}</p>
          )}
          {hasLink && <CopyField label={t.link} text={link} />}
          <p className="muted">
            {hasLink ? `${t.linkNote} ${link.length > LINK_COMFORT ? t.longLink : ''}` : t.noLink}
          </p>
          <div className="row">
            <Button icon="download" onClick={() => saveDocument(document, master.title)}>
              {common.saveFile}
            </Button>
            {hasLink && (
              <a href={link} target="_blank" rel="noreferrer">
                {t.tryOut}
              </a>
            )}
          </div>
          {link.length > QR_COMFORT && (
            <p className="muted">{link.length > QR_CAPACITY ? t.noQr : t.denseQr}</p>
          )}
        </div>
        {link.length <= QR_CAPACITY && <QrCode text={link} label={t.qrCode} />}
      </div>
    </Dialog>
  );
}
