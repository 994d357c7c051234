import { comparesWithScalar } from '../../ir/equality.js';
import type { Call, Wait } from '../../ir/ir.js';

/** How much of a value must have arrived before something can use it. */
export interface Need extends Pick<Wait, 'test' | 'task'> {
  /** How many elements, where that is more than one. */
  readonly count?: number;
}

const need = (task: string, test: Wait['test']): Need => ({ task, test });

export const VALUE = need('settled', { when: 'isPending' });
const FIELDS = need('viewed', { when: 'isAsync' });
const FIRST = need('first', { when: 'isAsync' });
const LIST = need('listed', { when: 'isAsync' });
const LOOPED = need('looped', { when: 'isAsync' });
export const WHOLE = need('whole', { unless: 'isReady' });
const SERIALISED = need('serialised', { unless: 'isReady' });
const OWNED = need('owned', { unless: 'isScalar' });
export const COUNTED = need('counted', { when: 'isFeed' });
const NONE = undefined;

/** How a stream calls one function of the runtime. */
export interface Calling {
  /** One for each argument, or for a lambda's result; undefined where it is only passed on. Those after the last are needed whole. */
  readonly needs: readonly (Need | undefined)[];
  /** A task of the stream's runtime that stands in for the function. A lambda among its arguments may wait. */
  readonly instead?: string;
  /** One that gets the function as its first argument. */
  readonly through?: string;
}

const entries = (names: string, calling: Calling): [string, Calling][] =>
  names.split(' ').map((name) => [name, calling]);

const UNSEEN = [NONE, NONE, NONE, NONE];

/** By the function's name. One that is missing here gets all its arguments whole, which is always right. */
const CALLINGS = new Map<string, Calling>([
  ...entries('known absent spelt present unlessMissing snapshot', { needs: UNSEEN }),
  ...entries('fields guardedFields', { needs: [FIELDS] }),
  ...entries('spread guardedSpread isTrue', { needs: [VALUE] }),
  ...entries('elements records', { needs: [LOOPED] }),
  ...entries('isTruthy isEmpty nonEmpty head kind Not', { needs: [FIRST] }),
  ...entries('size lengthOf last tail reverse keys values entries weighLength index elementAt Length AtIndex', {
    needs: [LIST],
  }),
  ...entries('expectList drop takeLast chunk', { needs: [WHOLE, LIST] }),
  ...entries('json yaml inScript inScriptOperand inHandler inHandlerOperand inSettings inJson inYaml', {
    needs: [SERIALISED],
  }),
  ...entries('take', { needs: [WHOLE, VALUE], through: 'cutting' }),
  ...entries('slice', { needs: [WHOLE, WHOLE, VALUE], through: 'cutting' }),
  ...entries('ifEmpty', { needs: [NONE, VALUE], through: 'handingOn' }),
  ...entries('required', { needs: [WHOLE, VALUE], through: 'handingOn' }),
  ...entries('sort sortKnown', { needs: [LIST], through: 'sorting' }),
  ...entries('groupBy', { needs: [WHOLE, LIST], through: 'grouping' }),
  ...entries('And Or Ternary', { needs: [LIST, NONE, NONE], through: 'choosing' }),
  ...entries('Each', { needs: [LIST, NONE], through: 'each' }),
  ...entries('Reduce', { needs: [LIST, NONE], through: 'reducing' }),
  ['withDefault', { needs: [NONE, VALUE] }],
  ['append', { needs: [VALUE, LIST] }],
  ['own', { needs: [OWNED] }],
  ['map', { needs: [NONE, LIST], instead: 'map' }],
  ['filter', { needs: [VALUE, LIST], instead: 'filter' }],
  ['find', { needs: [VALUE, VALUE], instead: 'find' }],
  ['fieldAt', { needs: UNSEEN, instead: 'fieldAt' }],
  ['callPack', { needs: UNSEEN, instead: 'callPack' }],
]);

/** For what a loop runs over: these give their elements one at a time. */
export const PIPED = new Map<string, Calling>([
  ['map', { needs: [NONE, VALUE], instead: 'mapped' }],
  ['filter', { needs: [VALUE, VALUE], instead: 'filtered' }],
]);

export function callingOf({ run, args, command }: Call): Calling {
  // They change their first argument, so it must not be a copy.
  if (command?.effect === 'mutation') return { needs: [VALUE] };
  if (run.name === 'derived') return { needs: args.map((_, index) => (index > 0 ? VALUE : NONE)) };
  if (comparesWithScalar(run, args)) return { needs: [FIRST, FIRST] };
  if ((run.name === 'index' || run.name === 'elementAt') && args[1].kind === 'constant') {
    const key = args[1].value;
    return {
      needs: [typeof key === 'number' ? { ...FIRST, count: key + 1 } : typeof key === 'string' ? FIELDS : LIST],
    };
  }
  return CALLINGS.get(run.name) ?? { needs: [] };
}

/** What a place's writer needs of its value. */
export const needOfWriter = (writer: string): Need => CALLINGS.get(writer)?.needs[0] ?? WHOLE;
