export const MAX_TEMPLATE_SIZE = 16 * 1024 * 1024;
export const MAX_NESTING = 256;
export const MAX_INCLUDE_DEPTH = 64;
/** Commands, texts and arguments in one module. Past this, compiling would not fit in a 1 GiB heap. */
export const MAX_NODES = 1_000_000;
