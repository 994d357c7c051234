import { addMapping, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';

interface Position {
  /** From 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
}

export interface SourceMapWriter {
  addMapping(mapping: { source: string; original: Position; generated: Position }): void;
  toJSON(): { version: number; mappings: string };
}

export function newSourceMap(): SourceMapWriter {
  const map = new GenMapping();
  return { addMapping: (mapping) => addMapping(map, mapping), toJSON: () => toEncodedMap(map) };
}
