// The controls that float above the canvas.
import { useViewportStore } from '@xyflow/react';
import { useCamera } from '../canvas/camera.js';
import { start, startAdding } from '../session/actions.js';
import { titleOf } from '../session/model.js';
import { canEdit, update, usePage } from '../session/store.js';
import { focusOn } from './focus.js';
import { Icon, IconButton, type IconName } from './icon.js';
import { keyOf } from './shortcuts.js';

const TOOLS: Record<string, [IconName, string]> = {
  'add-entity': ['entity', 'Entity'],
  'add-region': ['region', 'Region'],
  'add-note': ['note', 'Note'],
  'add-module': ['module', 'Module'],
};

export function CanvasBars() {
  const isBlank = usePage(({ model, tool }) => model?.status === 'saved' && model.boxes.length === 0 && !tool);
  return (
    <>
      <div className="bars">
        <Tools />
        <Mode />
      </div>
      {isBlank && (
        <p className="blank">
          <strong>No entities yet</strong>
          Double-click here or press <kbd>E</kbd> to add the first one.
        </p>
      )}
      <Zoom />
    </>
  );
}

function Tools() {
  const [actions, tool] = [usePage(({ model }) => model?.actions), usePage((page) => page.tool)];
  if (!usePage(canEdit)) return null;
  return (
    <div className="floating" role="group" aria-label="Add">
      {actions?.map(({ id, label }) => {
        const [icon, text] = TOOLS[id] ?? ['plus', label];
        return (
          <button
            key={id}
            className={id === tool?.id ? 'quiet active' : 'quiet'}
            aria-label={label}
            aria-keyshortcuts={keyOf(id)}
            title={`${label} (${keyOf(id)})`}
            onClick={() => (focusOn('diagram'), startAdding(id))}
          >
            <Icon name={icon} />
            {text}
          </button>
        );
      })}
    </div>
  );
}

function Mode() {
  const tool = usePage((page) => page.tool);
  const focused = usePage(({ model, focused = '' }) => model?.shapes.get(focused));
  const leave = (): void => (update({ tool: undefined, focused: undefined }), focusOn('diagram'));
  if (!tool && !focused) return null;
  return (
    <div className="floating mode" role="status">
      {focused && `${titleOf(focused)} and its neighbours`}
      {tool && (tool.id === 'add-note' ? 'Click where the note should go, or' : 'Drag around some entities, or')}
      {tool && (
        <button className="quiet" onClick={() => start(tool)}>
          press <kbd>Enter</kbd>
        </button>
      )}
      <IconButton icon="close" label={tool ? 'Stop drawing' : 'Leave the focus'} onClick={leave} />
    </div>
  );
}

function Zoom() {
  const camera = useCamera();
  const percent = useViewportStore(({ transform }) => Math.round(transform[2] * 100));
  return (
    <div className="floating zoom" role="group" aria-label="Zoom">
      <IconButton icon="minus" label="Zoom out" hint="Zoom out (-)" onClick={() => camera.zoomBy(1 / 1.4)} />
      <span>{percent}%</span>
      <IconButton icon="plus" label="Zoom in" hint="Zoom in (+)" onClick={() => camera.zoomBy(1.4)} />
      <IconButton icon="fit" label="Show everything" hint="Show everything (0)" onClick={() => camera.showAll()} />
    </div>
  );
}
