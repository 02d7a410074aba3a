import { SHORTCUTS, spelled } from '../shell/shortcuts.js';
import { Dialog } from './dialog.js';

export function ShortcutsDialog() {
  return (
    <Dialog title="Keyboard shortcuts" size="wide">
      <div className="body shortcuts">
        {Object.entries(SHORTCUTS).map(([title, shortcuts]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(({ keys: [keys = ''], does }) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {spelled(keys)
                      .split(/\+(?=.)/)
                      .map((key) => (
                        <kbd key={key}>{key}</kbd>
                      ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
