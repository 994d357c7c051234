import { BackslashError } from '../../runtime/error.js';
import { evaluate, load } from '../index.js';
import type { CompileResult, Template } from '../options.js';
import { python } from '../python.js';
import type { TemplateSettings } from './settings.js';

/** A compiled template as a function of its data alone. */
export type Renderer = (data: object) => string;

/** Its errors name files by their paths. */
export function rendererOf(result: CompileResult, settings: TemplateSettings): Renderer {
  const { timeZone, locale, now, limits, inputs, seed } = settings;
  const options = {
    timeZone,
    locale,
    now,
    limits,
    inputs,
    seed,
    evaluate,
    python: settings.python ? python : undefined,
  };
  const render = load(result) as Template;
  const pathOf = (file: string): string => result.sources.find(({ name }) => name === file)?.path ?? file;
  return (data) => {
    try {
      return render(data, options);
    } catch (error) {
      if (error instanceof BackslashError) {
        error.file = pathOf(error.file);
        error.calls &&= error.calls.map((call) => ({ ...call, file: pathOf(call.file) }));
      }
      throw error;
    }
  };
}
