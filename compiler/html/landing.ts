import { ATTRIBUTE, ELEMENT_TEXT, type Place, place, RAW } from './place.js';
import { afterScriptValue, modeAtValue, type ScriptState } from './script.js';
import { describeState, type State } from './state.js';
import type { StyleState } from './style.js';
import { afterUrlValue, type UrlState } from './url.js';

/** How a value is written in a state, and the state after it. */
export interface Landing {
  readonly place: Place;
  readonly after: State;
}

/** Why no escaping would do. `hint` gets the value as the template spells it. */
export interface Refusal {
  readonly where: string;
  readonly hint: (value: string) => string;
}

const refuse = (state: State, hint: Refusal['hint'], where: string = describeState(state)): Refusal => ({
  where,
  hint,
});

const SCRIPT_REWRITES: Record<string, Refusal['hint']> = {
  '`': (value) => `Close the literal and add the value: \`before \` + {${value}} + \` after\``,
  regex: (value) => `Build the pattern from a string: new RegExp({${value}})`,
  line: (value) => `Move the value out of the comment, or make it a template comment: \\# ${value} \\#`,
};

function inScript(state: State, script: ScriptState): Landing | Refusal {
  const mode = modeAtValue(script);
  const inUrl = state.attributeKind === 'link';
  if (mode === 'code') {
    const after = { ...state, pending: undefined, script: afterScriptValue(script) };
    if (state.at === 'value') return { place: inUrl ? place('inHandler', true) : place('inHandler'), after };
    return { place: state.scriptType === 'json' ? place('inScript', true) : place('inScript'), after };
  }
  if (mode !== '"' && mode !== "'") {
    return refuse(state, SCRIPT_REWRITES[mode === 'class' ? 'regex' : mode === 'block' ? 'line' : mode]);
  }
  if (script.held)
    return refuse(state, () => 'Write the backslash twice, or remove it.', 'an escape sequence of a script');
  // After `</` or `<!`, plain letters could finish a tag; and a value may be empty, so that stays pending.
  return { place: inUrl || state.pending ? place('inScriptString', true) : place('inScriptString'), after: state };
}

function inStyle(state: State, style: StyleState): Landing | Refusal {
  if (style.held === '\\')
    return refuse(state, () => 'Put the whole character in the value.', 'an escape sequence of a style');
  const { url } = style;
  if (!url || style.mode === 'code')
    return { place: place('inStyle'), after: { ...state, style: { ...style, held: '' } } };
  const part = url.part === 'start' && url.scheme.trim() ? 'after-value' : url.part;
  const after = { ...state, style: { ...style, url: afterUrlValue(url) } };
  return { place: place('inStyleUrl', part, state.at === 'value'), after };
}

/** For one value with nothing to check. Other URLs are checked whole, and do not come here. */
function inUrl(state: State, url: UrlState): Landing | Refusal {
  if (url.part === 'query') return { place: place('inQuery'), after: state };
  if (url.part === 'path') return { place: place('inLink', 'path'), after: { ...state, url: afterUrlValue(url) } };
  const hint = (value: string): string => `Keep the quotes and the whole URL in one branch or macro: href="…${value}"`;
  return refuse(state, hint, 'a URL that begins in another branch or macro');
}

function inValue(state: State): Landing | Refusal {
  if (state.attributeKind === 'srcdoc') {
    return refuse(
      state,
      (value) => `Serve the document and point to it: src="${value}"`,
      'srcdoc, which holds a whole document',
    );
  }
  if (state.script) return inScript(state, state.script);
  if (state.style) return inStyle(state, state.style);
  if (state.url) return inUrl(state, state.url);
  // A script whose type comes from data may be JavaScript.
  return { place: ATTRIBUTE, after: state.attribute === 'type' ? { ...state, scriptType: 'javascript' } : state };
}

/** For every place but a name, whose check needs the text around the value. */
export function land(state: State): Landing | Refusal {
  switch (state.at) {
    case 'off':
      return { place: RAW, after: state };
    case 'data':
      return { place: ELEMENT_TEXT, after: state };
    case 'text':
      return state.pending ? land({ at: 'declaration', inSvg: state.inSvg }) : { place: ELEMENT_TEXT, after: state };
    case 'comment':
    case 'declaration':
      return { place: place('inPlainText'), after: { ...state, pending: undefined } };
    case 'cdata':
      return { place: place('inCdata'), after: { ...state, pending: undefined } };
    case 'value':
      return inValue(state);
    case 'content':
      if (state.script) return inScript(state, state.script);
      if (state.pending)
        return refuse(
          state,
          (value) => `Put a space between them, or write &lt;${value}`,
          `a tag inside <${state.element}>`,
        );
      return state.style ? inStyle(state, state.style) : { place: place('inPlainText'), after: state };
    case 'before-value':
    case 'unquoted':
      return refuse(state, (value) => `Put the attribute's value in quotes: name="${value}"`);
    default:
      return refuse(
        state,
        () => 'Put a space after the value, or keep the whole name in one group.',
        'or after a name that another branch or macro goes on with',
      );
  }
}

/** The state as one that is inside a name, if a value here would begin or go on with one. */
export function asName(state: State): State | undefined {
  const { at, pending, element, scriptType, inSvg } = state;
  if (at === 'text' && (pending === '<' || pending === '</'))
    return { at: 'tag-name', element: pending.slice(1), inSvg };
  if (at === 'tag' || at === 'after-name') return { at: 'attribute-name', attribute: '', element, scriptType, inSvg };
  return (at === 'tag-name' || at === 'attribute-name') && !state.dynamicName ? state : undefined;
}
