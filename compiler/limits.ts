export const MAX_TEMPLATE_SIZE = 16 * 1024 * 1024;
export const MAX_NESTING = 256;
export const MAX_INCLUDE_DEPTH = 64;
/** Of a macro, and the names that an include gives its file. */
export const MAX_PARAMETERS = 255;
/** Reading a number takes more than linear time. */
export const MAX_DIGITS = 100_000;
/** In one emitted function, whose frame must fit on the stack. */
export const MAX_LOCALS = 110_000;
/** The nesting of a file and of all the files around it. Running out of stack instead can abort V8. */
export const MAX_TOTAL_NESTING = 400;
/** Characters in one module's files. A file is read again wherever its names mean something else. */
export const MAX_TEXT_READ = 4 * MAX_TEMPLATE_SIZE;
/** Commands, texts and arguments in one module. Past this, the passes would not fit in a 1 GiB heap. */
export const MAX_NODES = 800_000;
/** Those nodes and the weight of the code made from them, which varies tenfold. A unit takes about 350 bytes. */
export const MAX_WEIGHT = 2_400_000;
/** Errors, and warnings, of one compile. Past this many, more of them help nobody. */
export const MAX_DIAGNOSTICS = 100;
