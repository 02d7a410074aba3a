// Follows statements, to the jump that ends them.
import type { Element } from '../../tree/element.js';
import { followEach, NOTHING, type Way } from './doubts.js';
import { forgetVariables, type Frame, type Jump, known, LIMITS, Thrown, unread } from './frame.js';
import { equals } from './operators.js';
import { entriesOf, isTrue, keyValue, literal, NULL, UNREAD, type Value } from './values.js';

type Ending = Promise<Jump | undefined>;

export async function follow(frame: Frame, statements: Element[]): Ending {
  for (const statement of statements) {
    if (frame.trace.steps > LIMITS.steps) return { kind: 'return', value: UNREAD };
    if (frame.depth === 0) frame.trace.at = statement.attributes._at;
    const jump = await followOne(frame, statement);
    if (jump) return jump;
  }
  return undefined;
}

const followBlock = (frame: Frame, block: Element | undefined): Ending => follow(frame, block?.children ?? []);

async function followOne(frame: Frame, statement: Element): Ending {
  const { evaluate, host } = frame.trace;
  const { name: kind, children, attributes } = statement;
  const [first, ...rest] = children;
  switch (kind) {
    case 'return':
      return { kind, value: first ? await evaluate(frame, first) : NULL };
    case 'break':
    case 'continue':
      return { kind, levels: Number(attributes.levels ?? 1) };
    case 'block':
      return follow(frame, children);
    case 'try':
      return followTry(frame, statement);
    case 'loop':
      return followLoop(frame, statement);
    case 'switch':
      return leaving(frame, () => followSwitch(frame, statement));
    case 'if':
    case 'foreach': {
      const value = await known(frame, first);
      if (value === UNREAD && host.skipsUnknown) return void forgetVariables(frame, statement);
      if (kind === 'foreach') return followForeach(frame, statement, value);
      if (value !== UNREAD) return followBlock(frame, rest[isTrue(value) ? 0 : 1]);
      const ways = rest.map((block) => () => followBlock(frame, block));
      return followEach(frame, statement, 'branch', ways);
    }
  }
  await evaluate(frame, (kind === 'statement' && first) || statement);
  return undefined;
}

/** A jump as the code around a loop sees it. */
const outside = (jump: Jump | undefined): Jump | undefined =>
  jump?.kind === 'return' ? jump : jump && jump.levels > 1 ? { ...jump, levels: jump.levels - 1 } : undefined;

/** Follows a loop or a `switch`, which ends the jumps that are meant for it. */
async function leaving(frame: Frame, body: (onDoubt: () => void) => Ending): Ending {
  const [before, earlier] = [new Map(frame.variables), frame.jumps.length];
  let isInDoubt = false;
  const jump = await body(() => (isInDoubt = true));
  const possible = frame.jumps.splice(earlier);
  for (const it of possible) {
    const onward = outside(it.jump);
    if (onward) frame.jumps.push({ ...it, jump: onward });
  }
  if (isInDoubt || possible.some((it) => it.jump.kind !== 'return'))
    for (const [name, value] of frame.variables) if (before.get(name) !== value) frame.variables.set(name, UNREAD);
  return outside(jump);
}

/** `next` prepares a round, and says whether there is one. `UNREAD` stands for any number of rounds. */
function repeat(frame: Frame, loop: Element, body: Element | undefined, next: () => Promise<Value> | Value): Ending {
  const isContinue = (jump: Jump): boolean => jump.kind === 'continue' && jump.levels === 1;
  return leaving(frame, async (onDoubt) => {
    const earlier = frame.jumps.length;
    for (let goesOn; isTrue((goesOn = await next())) || goesOn === UNREAD;) {
      if (goesOn === UNREAD) return followEach(frame, loop, 'loop', [() => followBlock(frame, body), NOTHING]);
      const jump = await followBlock(frame, body);
      if (jump && !isContinue(jump)) return jump;
      const possible = frame.jumps.splice(earlier);
      if (possible.some((it) => isContinue(it.jump))) onDoubt();
      frame.jumps.push(...possible.filter((it) => !isContinue(it.jump)));
    }
    return undefined;
  });
}

function followForeach(frame: Frame, loop: Element, source: Value): Ending {
  const { key: keyName, value: valueName = '' } = loop.attributes;
  // A host's collection keeps its array under this name.
  const list = (source.instance?.native && source.instance.properties.get('items')) || source;
  if (list !== UNREAD && list.name !== 'array') unread(frame, loop, 'the loop is over no array');
  const isKnown = list.name === 'array' || frame.trace.host.skipsUnknown;
  const entries = entriesOf(list).values();
  return repeat(frame, loop, loop.children[1], () => {
    const [key, value] = isKnown ? (entries.next().value ?? []) : [undefined, UNREAD];
    if (!value) return literal(false);
    frame.variables.set(valueName, value);
    if (keyName) frame.variables.set(keyName, key === undefined ? UNREAD : keyValue(key));
    return isKnown ? literal(true) : UNREAD;
  });
}

function followLoop(frame: Frame, loop: Element): Ending {
  const [start, body, step, test] = loop.children;
  let rounds = 0;
  return repeat(frame, loop, body, async () => {
    await followBlock(frame, rounds++ === 0 ? start : step);
    // Only what is not known can end such a loop, so further rounds would tell nothing new.
    const isEndless = rounds > LIMITS.rounds || (rounds > 1 && frame.jumps.some(({ jump }) => jump.kind === 'break'));
    const isUntested = !test || (rounds === 1 && loop.attributes.kind === 'do');
    const goesOn = isUntested ? literal(true) : await known(frame, test);
    if (goesOn !== UNREAD && !(isEndless && isTrue(goesOn))) return goesOn;
    if (step) forgetVariables(frame, step);
    return UNREAD;
  });
}

async function followSwitch(frame: Frame, statement: Element): Ending {
  const [subject, ...cases] = statement.children;
  const value = await known(frame, subject);
  const from = (index: number): Ending =>
    follow(frame, index < 0 ? [] : cases.slice(index).flatMap(({ children }) => children.slice(0, 1)));
  const ways: Way[] = [];
  let last = cases.findIndex(({ children }) => children.length === 1);
  for (const [index, { children }] of cases.entries()) {
    const isEqual = children[1] ? equals(value, await known(frame, children[1]), false) : false;
    if (isEqual === undefined) ways.push(() => from(index));
    if (!isEqual) continue;
    last = index;
    break;
  }
  return ways.length === 0 ? from(last) : followEach(frame, statement, 'branch', [...ways, () => from(last)]);
}

async function followTry(frame: Frame, statement: Element): Ending {
  const [body, always, ...catches] = statement.children;
  const { isGuarded, trace } = frame;
  const { gaps } = trace;
  const ways = catches.map((block) => () => {
    frame.variables.set(block.attributes.variable ?? '', UNREAD);
    return followBlock(frame, block);
  });
  let jump: Jump | undefined;
  try {
    frame.isGuarded = isGuarded || ways.length > 0;
    jump = await followBlock(frame, body).finally(() => (frame.isGuarded = isGuarded));
    if (trace.gaps > gaps) await followEach(frame, statement, 'catch', [...ways, NOTHING]);
  } catch (error) {
    if (!(error instanceof Thrown) || !ways[0]) throw error;
    jump = await ways[0]();
  }
  return (await followBlock(frame, always)) ?? jump;
}
