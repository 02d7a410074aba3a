import { Handle, type NodeProps, Position } from '@xyflow/react';
import { memo } from 'react';
import type { Box, Finding } from '../protocol.js';
import { findingsOn, levelOf } from '../session/findings.js';
import { type Page, usePage } from '../session/store.js';
import { classes } from '../shell/classes.js';
import { ariaOf, type BoxNode, tintOf } from './nodes.js';
import { Resizer } from './resizer.js';
import { useIsFar } from './sight.js';

function isNeighbour({ model, selected = '' }: Page, id: string): boolean {
  const chosen = model?.owners.get(selected)?.id;
  const links = model?.linksAt.get(id) ?? [];
  return links.some((link) => link.id === selected || link.from.box === chosen || link.to.box === chosen);
}

export const BoxView = memo(function BoxView({ data: { box }, isConnectable }: NodeProps<BoxNode>) {
  const selected = usePage(({ model, selected = '' }) => (model?.owners.get(selected)?.id === box.id ? selected : ''));
  const isLit = usePage((page) => isNeighbour(page, box.id));
  const findings = usePage(({ checks }) => findingsOn(checks, box.id));
  const grouped = usePage(({ group }) => group.includes(box.id));
  const isFar = useIsFar();
  const isNote = box.kind === 'note';
  return (
    <div
      className={classes('box', box.kind, { selected, grouped, lit: isLit })}
      style={tintOf(box.color)}
      {...ariaOf(box)}
    >
      {!isFar && !isNote && <Members box={box} selected={selected} findings={findings} />}
      {(isNote || !isFar) && box.noteLines.length > 0 && <p className="note-text">{box.noteLines.join('\n')}</p>}
      {findings.length > 0 && (
        <span className={`badge ${levelOf(findings)}`} title={findings.map(({ message }) => message).join('\n')}>
          {findings.length}
        </span>
      )}
      {box.subject?.kind === 'entity' && (
        <Handle type="source" position={Position.Right} isConnectable={isConnectable} title="Drag to another entity" />
      )}
      {isNote && selected && <Resizer id={box.id} />}
    </div>
  );
}, isSameBox);

type Props = NodeProps<BoxNode>;

function isSameBox(a: Props, b: Props): boolean {
  return a.data === b.data && a.isConnectable === b.isConnectable;
}

function Members({ box, selected, findings }: { box: Box; selected: string; findings: Finding[] }) {
  const keyColumns = Math.max(0, ...box.rows.map(({ keys }) => keys.join(' ').length));
  const flawOf = (id: string): string => {
    const own = findings.filter(({ member }) => member === id);
    return own.length > 0 ? levelOf(own) : '';
  };
  return (
    <>
      <header title={box.name}>
        <strong>{box.title}</strong>
        <small>{box.subtitle}</small>
      </header>
      {(box.rows.length > 0 || box.parentLabel) && (
        <ul>
          {box.rows.map(({ id, kind, keys, name, type, isNullable }) => (
            <li
              key={id}
              data-row={id}
              className={classes(flawOf(id), { association: kind === 'association', selected: id === selected })}
            >
              {keyColumns > 0 && <b className={keys[0]}>{keys.join(' ').padEnd(keyColumns)}</b>}
              <span>{name}</span>
              <i>{isNullable ? `${type}?` : type}</i>
            </li>
          ))}
          {box.parentLabel && <li className="parent">{box.parentLabel}</li>}
        </ul>
      )}
    </>
  );
}
