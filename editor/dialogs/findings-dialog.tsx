import type { Finding } from '../protocol.js';
import { select } from '../session/selection.js';
import { usePage } from '../session/store.js';
import { Problems } from '../shell/problems.js';
import { closeDialog, Dialog } from './dialog.js';

function wayTo({ box, member }: Finding): (() => void) | undefined {
  return box === undefined ? undefined : () => (closeDialog(), select(member ?? box, 'close-up'));
}

export function FindingsDialog() {
  const findings = usePage(({ checks }) => checks?.findings);
  return (
    <Dialog title="Findings" size="wide">
      <div className="body">
        {!findings?.length && (
          <p>{findings ? 'The checks have found nothing wrong.' : 'The checks are still running.'}</p>
        )}
        <Problems problems={findings} wayTo={wayTo} />
      </div>
    </Dialog>
  );
}
