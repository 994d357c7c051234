import { OTHER_SCHEME } from '../../../html/url.js';
import type { Node } from '../../../ir/ir.js';
import type { Row } from '../row.js';
import type { HtmlFlow } from './flow.js';

/** How many statements of a tag are searched. If that is too few, the tag is refused where its `http-equiv` stands. */
const FARTHEST = 32;
/** The rest of a tag, up to an `http-equiv` that is `refresh` or may be. */
const REFRESH = /^(?:[^>"']|"[^"]*"|'[^']*')*?\shttp-equiv\s*=\s*["']?\s*(?:refresh|[a-z]*\0)/i;

const outline = (node: Node | undefined): string => (node?.kind === 'text' ? node.text : '\0');

/** The `content` of a `<meta>` holds a URL if a later attribute says that it refreshes the page. */
export function foreseeRefresh(flow: HtmlFlow, row: Row): void {
  const [{ quote }] = flow.states;
  if (!quote || !flow.states.every((state) => state.attributeKind === 'content' && state.quote === quote)) return;
  const rest = Array.from({ length: FARTHEST }, (_, distance) => outline(row.peek(distance))).join('');
  if (!REFRESH.test(rest.slice(rest.indexOf(quote) + 1))) return;
  flow.move((state) => ({ ...state, attributeKind: 'refresh', url: { part: 'start', scheme: OTHER_SCHEME } }));
}
