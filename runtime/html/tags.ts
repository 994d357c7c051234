const ATTRIBUTES = /(?:[\t\n\f\r ]+[^\s"'<>/=]+(?: *= *(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?)*[\t\n\f\r ]*/;

function tagPattern(): RegExp {
  const special = 'script|style|title|textarea';
  const forms = [
    '<!--(?:-?>|[^]*?--!?>)',
    '<(?:!doctype |\\?xml|!\\[if |!\\[endif)[^<>]*>',
    '<!\\[CDATA\\[[^<]*?\\]\\]>',
    `<(${special})${ATTRIBUTES.source}>(?:[^<]*<(?!/\\1|!--))*[^<]*</\\1>`,
    `</?(?!(?:[\\w-]+:)?(?:${special})(?![\\w:.-]))[a-z][\\w:.-]*${ATTRIBUTES.source}/?>`,
    '(<)(?:[a-z/!?]|$)',
  ];
  return new RegExp(forms.join('|'), 'gi');
}

/** A comment, a declaration, a whole element that holds no tags, or a tag; or else the `<` of something unfinished. */
const TAG = /* @__PURE__ */ tagPattern();

/** The tags of a text made while rendering, if they are all whole, so that element text follows. It errs towards no. */
export function wholeTagsOf(html: string): string[] | undefined {
  const tags: string[] = [];
  for (const [tag, , unfinished] of html.matchAll(TAG)) {
    if (unfinished) return undefined;
    tags.push(tag);
  }
  return tags;
}

export const endsInText = (html: string): boolean => !html.includes('<') || wholeTagsOf(html) !== undefined;
