/** Time to UTF-8 bytes over the fastest peer's, at the small size. */
export const RATIO_TARGETS = {
  string: { card: 0.85, catalog: 0.85, table: 0.8, site: 0.95, invoice: 1 },
  bytes: { card: 0.75, catalog: 0.55, table: 0.35, site: 0.35, invoice: 0.5 },
};

/** Bytes, minified and gzipped with the runtime. */
export const SIZE_TARGETS = { card: 2500, invoice: 19_000 };

/** Resident bytes while `write` renders a gigabyte. */
export const STREAM_MEMORY_TARGET = 100e6;
