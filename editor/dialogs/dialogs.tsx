import { usePage } from '../session/store.js';
import { ActionDialog } from './action-dialog.js';
import { FindingsDialog } from './findings-dialog.js';
import { OverwriteDialog } from './overwrite-dialog.js';
import { ReviewDialog } from './review-dialog.js';
import { ShortcutsDialog } from './shortcuts-dialog.js';
import { TargetDialog } from './target-dialog.js';

const PLAIN = {
  review: ReviewDialog,
  shortcuts: ShortcutsDialog,
  findings: FindingsDialog,
  overwrite: OverwriteDialog,
};

export function Dialogs() {
  const dialog = usePage((page) => page.dialog);
  if (!dialog) return null;
  if (dialog.kind === 'actions') return <ActionDialog key={dialog.title} {...dialog} />;
  if (dialog.kind === 'target') return <TargetDialog from={dialog.from} />;
  const Plain = PLAIN[dialog.kind];
  return <Plain />;
}
