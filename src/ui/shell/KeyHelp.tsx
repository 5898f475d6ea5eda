import { Dialog } from "../kit/Dialog.tsx";
import { keyName, useShortcutList } from "../kit/shortcuts.ts";

export function KeyHelp({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <dl className="key-help">
        {useShortcutList().map(({ key, label }) => (
          <div key={key}>
            <dt>
              <kbd>{keyName(key)}</kbd>
            </dt>
            <dd>{label}</dd>
          </div>
        ))}
      </dl>
      <p className="muted">
        Tab reaches every control, and the arrow keys move sliders. Esc closes a dialog or a full screen.
      </p>
    </Dialog>
  );
}
