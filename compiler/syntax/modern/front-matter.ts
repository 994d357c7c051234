import { DEFAULT } from '../../commands/basics.js';
import { type Command, runtime } from '../../commands/signature.js';
import { readFrontMatter } from '../../data/front-matter.js';
import { entriesOf, isFields } from '../../data/values.js';
import type { Span } from '../../diagnostics/source.js';
import { formatOf, holdsMarkup } from '../../files/format.js';
import { implied, read } from '../build.js';
import type { Reader } from '../reader.js';
import type { Group, Syntax, Unit } from '../tree.js';

const MERGING_DEFAULT: Command = { ...DEFAULT, run: runtime('overDefaults'), constantTime: false };

/** In other formats, such as YAML itself, three dashes are output. */
function writesMarkup({ scanner, compilation }: Reader): boolean {
  const format = formatOf(scanner.source.name) ?? formatOf(compilation.files.main.name);
  return format
    ? format === 'html' || format === 'xml'
    : compilation.options.escape === 'html' || holdsMarkup(scanner.text);
}

function syntaxOf(reader: Reader, value: unknown, span: Span): Syntax {
  reader.compilation.count(span);
  const isObject = isFields(value);
  if (!isObject && !Array.isArray(value)) return { kind: 'literal', value, isData: true, ...span };
  reader.enter(span);
  const items = (isObject ? [...entriesOf(value)].flat() : value).map((item) => syntaxOf(reader, item, span));
  reader.leave();
  return { kind: isObject ? 'object' : 'sequence', items, ...span };
}

/** Takes the front matter here, if there is any. Gives what puts its fields, as defaults under the data, round a body. */
export function takeFrontMatter(reader: Reader, { name }: Unit): ((body: Group) => Group) | undefined {
  const { scanner, compilation } = reader;
  const start = scanner.position;
  if (!scanner.at('---') || !writesMarkup(reader)) return undefined;
  let found: ReturnType<typeof readFrontMatter>;
  try {
    found = readFrontMatter(scanner.source, start, (warning) => compilation.warnings.push(warning));
  } catch (error) {
    reader.report(error);
  }
  if (!found) return undefined;
  scanner.position = found.end;
  const span = scanner.span(start);
  reader.mark('comment', span);
  const fields = entriesOf(found.fields);
  const args = [...fields].map(
    ([field, value]): Syntax => ({
      kind: 'call',
      command: isFields(value) ? MERGING_DEFAULT : DEFAULT,
      args: [syntaxOf(reader, value, span), read(field, span)],
      options: [],
      nullIsNil: true,
      ...span,
    }),
  );
  return (body) => {
    const unit: Unit = { kind: 'file', name, parameters: [...fields.keys()], isWrapper: true, body };
    return { ...body, body: [implied(unit, args, span)] };
  };
}
