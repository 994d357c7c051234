const sentence = (g) => `${g.text(8, 24)}${g.pick(['.', '.', '.', '?', ", isn't it?"])}`;

const chapter = (heading, paragraphs) => `<section><h2>${heading}</h2>${paragraphs}</section>`;

export const prose = {
  summary: '40 KB of English prose from data, in long paragraphs',
  sets: 8,
  seed: 1246802,
  make: (g) => ({
    chapters: g.list(6, () => ({
      heading: g.text(2, 6),
      paragraphs: g.list(10, () => g.list(g.int(3, 9), () => sentence(g)).join(' ')),
    })),
  }),
  classic: `\\for \\in c chapters {${chapter('\\c.heading', '\\for \\in p c.paragraphs {<p>\\p</p>}')}}`,
  modern: `\\for c in chapters {${chapter('\\c.heading', '\\for p in c.paragraphs {<p>\\p</p>}')}}`,
  peer: ({ page, value, loop }) =>
    page(
      ['chapters'],
      loop('chapters', chapter(value('c.heading'), loop('c.paragraphs', `<p>${value('p')}</p>`, 'p')), 'c'),
    ),
};
