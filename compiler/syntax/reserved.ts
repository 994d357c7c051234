const RESERVED = new Set(
  'if elsif else unless match case and or not set for in break continue var seq def delim raw use . # {'.split(' '),
);

/** Whether a name is the language's own, which no macro, parameter or pack may take. */
export const isReserved = (name: string): boolean => RESERVED.has(name);
