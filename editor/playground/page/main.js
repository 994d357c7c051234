import { json } from '@codemirror/lang-json';
import { decode, encode, FORMATS } from './address.js';
import { byId } from './dom.js';
import { createEditor, setText, textOf, underline } from './editors.js';
import { Engine, Overrun } from './engine.js';
import { EXAMPLES } from './examples.js';
import { backslash, colour } from './language.js';
import { showProblems } from './problems.js';
import { showResult } from './results.js';

const PAUSE_MS = 120;
const RENDER_SECONDS = 3;
const ANALYSIS_SECONDS = 20;

const analyst = new Engine(ANALYSIS_SECONDS * 1000);
const renderer = new Engine(RENDER_SECONDS * 1000);

const { example, edition, format, share } = byId('controls').elements;
const askAnalyst = (task, offset) => analyst.ask(task, currentState(), offset).catch(() => undefined);
const template = createEditor(byId('template'), 'Template', onChange, backslash(askAnalyst));
const data = createEditor(byId('data'), 'Data', onChange, json());

/** Counts the changes, so that an answer about an earlier state is dropped. */
let revision = 0;
let timer;
/** The fragment that stands for the state. */
let saved;

function currentState() {
  return { template: textOf(template), data: textOf(data), edition: edition.value, format: format.value };
}

function onChange() {
  revision++;
  clearTimeout(timer);
  timer = setTimeout(update, PAUSE_MS);
  document.body.dataset.busy = '';
  share.textContent = 'Copy link';
}

async function save() {
  const asked = revision;
  const fragment = await encode(currentState());
  if (asked !== revision) return;
  saved = fragment;
  history.replaceState(null, '', `#${saved}`);
}

const stoppedBy = (error) => ({
  stopped: error instanceof Overrun ? `The template was stopped after ${RENDER_SECONDS} seconds.` : error.message,
});

async function update() {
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
    ...(stopped ? [{ severity: 'error', message: stopped }] : []),
    ...inData.map((each) => ({ ...each, view: data, name: 'data' })),
    ...inTemplate.map((each) => ({ ...each, view: template, name: 'template' })),
  ]);
  showResult(result, state.format);
  delete document.body.dataset.busy;
}

function load(state) {
  edition.value = state.edition;
  format.value = state.format;
  setText(template, state.template);
  setText(data, state.data);
  onChange();
}

async function loadAddress() {
  const fragment = location.hash.slice(1);
  if (fragment === saved) return;
  const state = fragment ? await decode(fragment) : EXAMPLES[0];
  byId('damaged').hidden = state !== undefined;
  load(state ?? EXAMPLES[0]);
}

example.append(...EXAMPLES.map(({ title }) => new Option(title)));
format.append(...FORMATS.map((name) => new Option(`.${name}`, name)));

byId('controls').addEventListener('change', async ({ target }) => {
  if (target !== example) return onChange();
  const chosen = EXAMPLES.find(({ title }) => title === example.value);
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
