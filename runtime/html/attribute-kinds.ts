/**
 * What an attribute holds, if more than text. `address`: a URL that only a script reads, which may have any scheme.
 * `expression`: a library's code. `settings`: a library's JSON. `message`: text, which htmx runs if it begins `js:`.
 */
export type AttributeKind =
  'handler' | 'style' | 'srcdoc' | 'link' | 'source' | 'sources' | 'address' | 'expression' | 'settings' | 'message';

type Table = Partial<Record<AttributeKind, string>>;

const words = (list: string): readonly string[] => list.split(/\s+/);

const byName = (table: Table): ReadonlyMap<string, AttributeKind> =>
  new Map(Object.entries(table).flatMap(([kind, names]) => words(names).map((name) => [name, kind as AttributeKind])));

export const BROWSER_ATTRIBUTES = /* @__PURE__ */ byName({
  style: 'style',
  srcdoc: 'srcdoc',
  sources: 'srcset imagesrcset',
  source: 'src poster background',
  link: 'href action formaction cite data ping longdesc manifest codebase',
});

/** Those of htmx, Alpine, MJML and the usual loaders of images. A modifier after a colon or point changes nothing. */
export const LIBRARY_ATTRIBUTES = /* @__PURE__ */ byName({
  link: 'hx-get hx-post hx-put hx-patch hx-delete hx-query hx-action hx-push-url hx-replace-url',
  source: 'data-src background-url',
  sources: 'data-srcset',
  address: 'data-href data-url sse-connect ws-connect hx-sse hx-ws',
  settings: 'hx-vals hx-headers hx-request hx-config',
  message: 'hx-confirm',
  expression: `hx-on hx-vars hx-live x-data x-init x-show x-bind x-on x-text x-html x-model x-modelable x-for x-effect
    x-if x-id x-intersect x-trap x-resize x-anchor x-sort x-mask:dynamic`,
});

export const BOOLEAN_ATTRIBUTES =
  /* @__PURE__ */ words(`allowfullscreen async autofocus autoplay checked controls default defer disabled
  disablepictureinpicture disableremoteplayback formnovalidate hidden inert ismap itemscope loop multiple muted nomodule
  novalidate open playsinline readonly required reversed selected shadowrootclonable shadowrootdelegatesfocus
  shadowrootserializable webkitdirectory`);

/** These belong to a few elements each, and a custom element may give their names another meaning. */
export const mayHoldValue = (name: string): boolean => /^(controls|default|loop)$/.test(name);

/** What an SVG animation gives to another attribute, which may be a link. */
export const ANIMATED_ATTRIBUTES: readonly string[] = ['from', 'to', 'by', 'values'];

/** No browser has an event that one of these would handle. */
export const WORDS_WITH_ON = /* @__PURE__ */ words(
  'once one ongoing online only onboarding onhand onhold onsale onsite',
);

/** Vue's directives, the shorthands that Vue and Alpine share, and `hx-on-click`. */
const EXPRESSION = /^(?:[:@#.]|v-|hx-on-)./;

export const localName = (name: string): string => name.slice(name.lastIndexOf(':') + 1);

/** What a browser makes of an attribute. The name is in lower case; a prefix such as `xlink:` changes nothing. */
export const kindInBrowser = (name: string): AttributeKind | undefined =>
  /^on./.test(name) ? 'handler' : BROWSER_ATTRIBUTES.get(localName(name));

/** htmx reads its attributes with `data-` before them too. */
export const withoutDataPrefix = (name: string): string => name.replace(/^data-(?=hx|sse|ws)/, '');

/** What a library or a browser makes of an attribute. */
export function attributeKind(name: string): AttributeKind | undefined {
  const plain = withoutDataPrefix(name);
  if (EXPRESSION.test(plain)) return 'expression';
  if (WORDS_WITH_ON.includes(name)) return undefined;
  return LIBRARY_ATTRIBUTES.get(plain) ?? LIBRARY_ATTRIBUTES.get(plain.replace(/[:.].*/, '')) ?? kindInBrowser(name);
}
