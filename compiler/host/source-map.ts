import { SourceMapGenerator } from 'source-map';

export type SourceMapWriter = Pick<SourceMapGenerator, 'addMapping' | 'toJSON'>;

/** The build points this import at a copy of the generator alone, which unlike the whole library runs on any host. */
export const newSourceMap = (): SourceMapWriter => new SourceMapGenerator({ skipValidation: true });
