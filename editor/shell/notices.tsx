import { useEffect } from 'react';
import { update, usePage } from '../session/store.js';
import { IconButton } from './icon.js';
import { Problems } from './problems.js';

const SHOWN_MS = 5000;
const dismiss = (): void => update({ notice: undefined });

/** Says what was done, for a moment. What has to be read stays until it is dismissed. */
export function Notices() {
  const notice = usePage((page) => page.notice);
  const stays = notice?.isRefusal === true || Boolean(notice?.diagnostics.length);
  useEffect(() => {
    if (!notice || stays) return;
    const timer = setTimeout(dismiss, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, stays]);
  return (
    <div className="notices" role="status" aria-label="Messages">
      {notice && (stays || notice.done.length > 0) && (
        <div className={stays ? 'toast stays' : 'toast'} role={notice.isRefusal ? 'alert' : undefined}>
          <div>
            {notice.done.map((sentence, index) => (
              <p key={index}>{sentence}</p>
            ))}
            <Problems problems={notice.diagnostics} />
          </div>
          {stays && <IconButton icon="close" label="Dismiss" onClick={dismiss} />}
        </div>
      )}
    </div>
  );
}
