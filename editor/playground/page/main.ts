import { json } from '@codemirror/lang-json';
import type { Result, State } from '../messages.js';
import { decode, encode, FORMATS } from './address.js';
import { byId } from './dom.js';
import { createEditor, setText, textOf, underline } from './editors.js';
import { Engine, Overrun } from './engine.js';
import { EXAMPLES } from './examples.js';
import { type Ask, backslash, colour } from './language.js';
import { problemsIn, showProblems } from './problems.js';
import { clearResult, showResult } from './results.js';
import { connectTabs } from './tabs.js';

const PAUSE_MS = 120;
const RENDER_SECONDS = 3;
const ANALYSIS_SECONDS = 20;

const analyst = new Engine(ANALYSIS_SECONDS * 1000);
const renderer = new Engine(RENDER_SECONDS * 1000);

interface Controls extends HTMLFormControlsCollection {
  readonly example: HTMLSelectElement;
  readonly edition: RadioNodeList;
  readonly format: HTMLSelectElement;
  readonly share: HTMLButtonElement;
}

const controls = byId('controls') as HTMLFormElement;
const { example, edition, format, share } = controls.elements as Controls;
const askAnalyst: Ask = (task, offset) => analyst.ask(task, currentState(), offset).catch(() => undefined);
const template = createEditor(byId('template'), 'Template', onChange, backslash(askAnalyst));
const data = createEditor(byId('data'), 'Data', onChange, json());

/** Counts the changes, so that an answer about an earlier state is dropped. */
let revision = 0;
let timer: number | undefined;
/** The fragment that stands for the state. */
let saved: string | undefined;

function currentState(): State {
  return {
    template: textOf(template),
    data: textOf(data),
    edition: edition.value as State['edition'],
    format: format.value,
  };
}

function onChange(): void {
  revision++;
  clearTimeout(timer);
  timer = window.setTimeout(update, PAUSE_MS);
  document.body.dataset.busy = '';
  share.textContent = 'Copy link';
}

async function save(): Promise<void> {
  const asked = revision;
  const fragment = await encode(currentState());
  if (asked !== revision) return;
  saved = fragment;
  history.replaceState(null, '', `#${saved}`);
}

const stoppedBy = (error: Error): Result => ({
  stopped: error instanceof Overrun ? `The template was stopped after ${RENDER_SECONDS} seconds.` : error.message,
});

async function update(): Promise<void> {
  const [state, asked] = [currentState(), revision];
  example.value = EXAMPLES.find((each) => each.template === state.template && each.data === state.data)?.title ?? '';
  const saving = save();
  const rendering = renderer.ask('run', state).catch(stoppedBy);
  const { tokens = [], diagnostics = [] } = (await askAnalyst('inspect')) ?? {};
  if (asked !== revision) return;
  colour(template, tokens, state.format);
  underline(template, diagnostics);

  const [result] = await Promise.all([rendering, saving]);
  if (asked !== revision || !result) return;
  const { fault, stopped } = result;
  const inTemplate = fault?.step === 'render' ? [fault, ...diagnostics] : diagnostics;
  const inData = fault?.step === 'data' ? [fault] : [];
  if (inTemplate !== diagnostics) underline(template, inTemplate);
  underline(data, inData);
  showProblems([
    ...(stopped ? [{ severity: 'error' as const, message: stopped }] : []),
    ...problemsIn(data, 'data', inData),
    ...problemsIn(template, 'template', inTemplate),
  ]);
  showResult(result, state.format);
  delete document.body.dataset.busy;
}

function load(state: State): void {
  clearResult();
  edition.value = state.edition;
  format.value = state.format;
  setText(template, state.template);
  setText(data, state.data);
  onChange();
}

async function loadAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  if (fragment === saved) return;
  const state = fragment ? await decode(fragment) : EXAMPLES[0];
  byId('damaged').hidden = state !== undefined;
  load(state ?? EXAMPLES[0]);
}

example.append(...EXAMPLES.map(({ title }) => new Option(title)));
format.append(...FORMATS.map((name) => new Option(`.${name}`, name)));

connectTabs(byId('tabs'));

controls.addEventListener('change', async ({ target }) => {
  const chosen = target === example && EXAMPLES.find(({ title }) => title === example.value);
  if (!chosen) return onChange();
  // The way back leads to what was there.
  await save();
  history.pushState(null, '');
  load(chosen);
});

share.addEventListener('click', async () => {
  await save();
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = 'Copied';
  } catch {
    share.textContent = 'Copy the address';
  }
});

addEventListener('hashchange', loadAddress);
await loadAddress();
