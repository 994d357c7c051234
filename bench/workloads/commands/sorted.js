const list = (rows) => `<table><tr><th>Name</th><th>Team</th><th>Score</th></tr>${rows}</table>`;
const row = (value) => `<tr><td>${value('p.name')}</td><td>${value('p.team')}</td><td>${value('p.score')}</td></tr>`;
const backslashRow = row((path) => `\\${path}`);

export const sorted = {
  summary: '13 rows sorted by a text',
  sets: 128,
  seed: 6802468,
  make: (g) => ({ players: g.list(13, () => ({ name: g.text(2, 3), team: g.text(1, 1), score: g.int(0, 9999) })) }),
  classic: list(`\\for \\in p {\\players | sort on: name} {${backslashRow}}`),
  modern: list(`\\for p in players | sort on: name {${backslashRow}}`),
  peer: ({ page, value, loop, bind }) =>
    page(
      ['players'],
      bind('byName', 'players.slice().sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0))') +
        list(loop('byName', row(value), 'p')),
    ),
};
