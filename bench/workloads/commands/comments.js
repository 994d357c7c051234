const words = (g, least, most) => g.list(g.int(least, most), g.word).join(' ');

const phrase = (g) =>
  g.pick([
    () => words(g, 4, 10),
    () => words(g, 4, 10),
    () => `**${words(g, 1, 2)}**`,
    () => `*${words(g, 1, 2)}*`,
    () => `\`${g.word()}()\``,
    () => `[${words(g, 1, 3)}](https://example.com/${g.word()})`,
  ])();

const paragraph = (g) => `${words(g, 2, 5)} ${g.list(g.int(1, 4), () => phrase(g)).join(' ')}.`;

/** The last three are beyond the short cut that `markdown` has for simple texts. */
const extra = (g) =>
  g.pick([
    () => paragraph(g),
    () => `> ${paragraph(g)}`,
    () => g.list(3, () => `- ${words(g, 2, 5)}`).join('\n'),
    () => g.list(3, (i) => `${i + 1}. ${words(g, 2, 5)}`).join('\n'),
    () => `\`\`\`js\n${g.word()}(${g.word()});\n\`\`\``,
    () => `![${words(g, 1, 3)}](https://example.com/${g.word()}.png)`,
  ])();

const comment = (author, body) => `<article class="comment"><h3>${author}</h3><div>${body}</div></article>`;

export const comments = {
  summary: '30 short markdown comments, a fifth with a numbered list, a block of code or an image',
  sets: 16,
  seed: 7913579,
  make: (g) => ({
    comments: g.list(30, () => ({
      author: g.text(1, 2),
      body: g.next() < 0.4 ? `${paragraph(g)}\n\n${extra(g)}` : paragraph(g),
    })),
  }),
  classic: `\\for \\in c comments {${comment('\\c.author', '\\c.body | markdown')}}`,
  modern: `\\for c in comments {${comment('\\c.author', '\\c.body | markdown')}}`,
  peer: ({ page, value, raw, loop }) =>
    page(['comments'], loop('comments', comment(value('c.author'), raw('h.markdown(c.body)')), 'c')),
};
