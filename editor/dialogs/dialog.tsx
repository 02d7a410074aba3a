import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { update } from '../session/store.js';
import { focusOn } from '../shell/focus.js';
import { IconButton } from '../shell/icon.js';

export const closeDialog = (): void => update({ dialog: undefined });

/** The browser keeps the keyboard inside, and gives it back to where it was. */
export function Dialog({ title, size, children }: { title: string; size?: 'wide' | 'full'; children: ReactNode }) {
  const [element, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => {
      dialog?.close();
      if (document.activeElement === document.body || dialog?.contains(document.activeElement)) focusOn('diagram');
    };
  }, [element]);
  return (
    <dialog ref={element} className={size} aria-labelledby={id} onCancel={closeDialog}>
      <h2 id={id}>{title}</h2>
      {children}
      <IconButton icon="close" label="Close" onClick={closeDialog} />
    </dialog>
  );
}
