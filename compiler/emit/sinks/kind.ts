/** The render's output in each form, or a stored group's builder. */
export type SinkKind = 'string' | 'bytes' | 'stream' | 'text' | 'markup';
