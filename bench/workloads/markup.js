// The static markup of the `site` workload, which every engine pastes into its templates.

/** Template tag: drops its own line breaks and indentation, so no engine pays for whitespace. */
export const tight = ({ raw }, ...values) =>
  String.raw({ raw: raw.map((part) => part.replace(/\n\s*/g, '')) }, ...values);

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1)).join('');

export const HEAD = tight`
  <meta charset="utf-8"/><meta name="viewport" content="width=device-width, initial-scale=1"/>
  <link rel="stylesheet" href="/assets/site.css"/><link rel="icon" href="/assets/icon.svg"/>`;

export const ARTICLE = repeat(
  16,
  (n) => tight`
  <h2 id="part-${n}">Part ${n}</h2>
  <p>A workshop runs well when each tool has a place and each job has an owner. We spent a season${' '}
  writing down how the benches were used, who waited for what, and which repairs came back twice.${' '}
  The notes below are what remained after we crossed out all that did not change a decision.</p>
  <p>Start with the slowest step, measure it on an ordinary day, and change one thing at a time.${' '}
  Keep the old method close at hand until the new one has survived a <em>busy</em> week.</p>`,
);

export const ABOUT = tight`
  <h2>About this journal</h2>
  <p>Notes on making and mending things, written by the people who do the work and published each month.</p>`;

export const FOOTER_LINKS = `<ul class="footer-links">${repeat(12, (n) => `<li><a href="/help/topic-${n}">Help topic ${n}</a></li>`)}</ul>`;

export const ACTIONS = tight`
  <div class="comment-actions">
  <button type="button" class="button button-quiet" data-action="reply">Reply</button>
  <button type="button" class="button button-quiet" data-action="share">Share</button>
  <button type="button" class="button button-quiet" data-action="report">Report</button>
  </div>`;
