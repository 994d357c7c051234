import { tight } from '../markup.js';

const LANGUAGES = [
  {
    code: 'ja',
    between: '',
    words:
      '東京の 新しい 図書館は 春に 開館し、 多くの 人々が 訪れた。 天気予報 によると 明日は 「晴れ」 です。 研究者 チーム'.split(
        ' ',
      ),
  },
  {
    code: 'ru',
    between: ' ',
    words: 'новая библиотека открылась весной и город получил «главный» приз за работу учёных, погода завтра'.split(
      ' ',
    ),
  },
];

function makeArticle(g) {
  const { code, between, words } = g.pick(LANGUAGES);
  const text = (least, most) =>
    g.list(g.int(least, most), () => g.pick(words)).join(between) + (g.next() < 0.1 ? ' (R&D)' : '');
  return { language: code, url: g.url('news'), title: text(3, 7), author: text(2, 2), lead: text(20, 40) };
}

const article = (value) => tight`
  <article lang="${value('a.language')}"><h2><a href="${value('a.url')}" title="${value('a.title')}">${value('a.title')}</a></h2>
  <p class="byline">著者 / Автор: ${value('a.author')}</p><p>${value('a.lead')}</p></article>`;

const backslashArticle = article((path) => `\\${path}`);

export const articles = {
  summary: '60 articles in Japanese and Russian',
  sets: 16,
  seed: 8024680,
  make: (g) => ({ articles: g.list(60, () => makeArticle(g)) }),
  classic: `<main>\\for \\in a articles {${backslashArticle}}</main>`,
  modern: `<main>\\for a in articles {${backslashArticle}}</main>`,
  peer: ({ page, value, loop }) => page(['articles'], `<main>${loop('articles', article(value), 'a')}</main>`),
};
