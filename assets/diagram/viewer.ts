// Search, selection and keys.
import type { BoxDetails } from './box-details.js';
import { Camera, type Rectangle } from './camera.js';
import { choice, detailsOf, make } from './details.js';

interface Entity extends BoxDetails {
  node: Element;
  links: { node: Element; other: Entity }[];
}

type Controls = [canvas: HTMLElement, search: HTMLInputElement, results: HTMLElement, details: HTMLElement];

const MOST_RESULTS = 50;
/** The scales below which rows, and then titles, are too small to read. */
const DISTANT = 0.3;
const TINY = 0.12;

const [canvas, search, results, details] = ['canvas', 'search', 'results', 'details'].map(byId) as Controls;
const entities = new Map<string | undefined, Entity>(
  (JSON.parse(byId('data').textContent) as BoxDetails[]).map((entity) => [
    entity.id,
    { ...entity, node: byId(entity.id), links: [] },
  ]),
);
for (const node of canvas.querySelectorAll<SVGElement>('.link')) {
  const [from, to] = [entities.get(node.dataset.from)!, entities.get(node.dataset.to)!];
  from.links.push({ node, other: to });
  if (to !== from) to.links.push({ node, other: from });
}

const camera = new Camera(canvas, {
  onClick: (target) => select(entities.get(target.closest('.box')?.id)),
  onChange(sight, scale) {
    canvas.classList.toggle('distant', scale < DISTANT);
    canvas.classList.toggle('tiny', scale < TINY);
    for (const { node, x, y, width, height } of entities.values()) {
      const isOut =
        x > sight.x + sight.width || y > sight.y + sight.height || x + width < sight.x || y + height < sight.y;
      node.classList.toggle('in-sight', !isOut);
    }
  },
});

function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** Dims all but `nodes`, or nothing where there are none. */
function light(nodes: Element[]): void {
  for (const node of canvas.querySelectorAll('.lit')) node.classList.remove('lit', 'selected');
  for (const node of nodes) node.classList.add('lit');
  canvas.classList.toggle('focused', nodes.length > 0);
}

function select(entity?: Entity): void {
  results.hidden = true;
  details.hidden = !entity;
  history.replaceState(null, '', entity ? `#${entity.id}` : location.href.split('#')[0]);
  light(entity ? [entity.node, ...entity.links.flatMap(({ node, other }) => [node, other.node])] : []);
  if (!entity) return;
  entity.node.classList.add('selected');
  const neighbours = entity.links.map(({ node, other }) => choice(other, node.textContent, () => visit(other)));
  const showNeighbours = () => show([entity, ...entity.links.map(({ other }) => other)]);
  details.replaceChildren(
    make('button', { onclick: () => select(), ariaLabel: 'Close' }, '×'),
    make('button', { onclick: showNeighbours }, 'Fit neighbours'),
    ...detailsOf(entity, neighbours),
  );
  details.scrollTop = 0;
}

function show(shown: Rectangle[]): void {
  const margin = 40;
  const [x, y] = [Math.min(...shown.map((it) => it.x)) - margin, Math.min(...shown.map((it) => it.y)) - margin];
  const right = Math.max(...shown.map((it) => it.x + it.width)) + margin;
  const bottom = Math.max(...shown.map((it) => it.y + it.height)) + margin;
  camera.fit({ x, y, width: right - x, height: bottom - y });
}

function visit(entity: Entity): void {
  select(entity);
  show([entity]);
}

/** The lower the rank, the better the match. */
function match(entity: Entity, query: string): { entity: Entity; rank: number; remark?: string } {
  const has = (text?: string) => text?.toLowerCase().includes(query);
  const title = entity.title.toLowerCase();
  const row = entity.rows.find(({ name, column }) => has(name) || has(column));
  const rank = [
    title === query,
    title.startsWith(query),
    has(title),
    has(entity.table),
    row,
    has(entity.name),
  ].findIndex(Boolean);
  return { entity, rank, remark: rank === 4 ? row!.name : rank === 3 ? entity.table : entity.name };
}

function find(): void {
  const query = search.value.trim().toLowerCase();
  const candidates = query ? [...entities.values()].filter(({ kind }) => kind !== 'note') : [];
  const found = candidates
    .map((entity) => match(entity, query))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank);
  const items = found.slice(0, MOST_RESULTS).map(({ entity, remark }) => choice(entity, remark, () => visit(entity)));
  const rest =
    found.length === 0 ? 'Nothing found' : found.length > items.length && `${found.length - items.length} more`;
  results.replaceChildren(...items, ...(rest ? [make('li', {}, make('small', {}, rest))] : []));
  results.hidden = !query;
  light(found.map(({ entity }) => entity.node));
}

search.addEventListener('input', find);
byId('finder').addEventListener('keydown', (event) => {
  const stops: HTMLElement[] = [search, ...results.querySelectorAll('button')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  else if (event.key === 'Enter' && event.target === search) stops[1]?.click();
  else return;
  event.preventDefault();
});

const KEYS: Record<string, () => void> = {
  '/': () => search.focus(),
  '+': () => camera.zoom(1.4),
  '=': () => camera.zoom(1.4),
  '-': () => camera.zoom(1 / 1.4),
  0: () => camera.fit(camera.whole),
  ArrowLeft: () => camera.pan(80, 0),
  ArrowRight: () => camera.pan(-80, 0),
  ArrowUp: () => camera.pan(0, 80),
  ArrowDown: () => camera.pan(0, -80),
};
byId('zoom-in').onclick = KEYS['+']!;
byId('zoom-out').onclick = KEYS['-']!;
byId('fit').onclick = KEYS[0]!;
document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') {
    search.value = '';
    search.blur();
    select();
  } else if (
    KEYS[event.key] &&
    !event.ctrlKey &&
    !event.metaKey &&
    !event.altKey &&
    !(event.target as Element).closest('#finder')
  ) {
    event.preventDefault();
    KEYS[event.key]!();
  }
});

function followAddress(): void {
  const entity = entities.get(location.hash.slice(1));
  if (entity) visit(entity);
}
window.addEventListener('hashchange', followAddress);
followAddress();
