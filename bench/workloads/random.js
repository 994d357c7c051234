const WORDS = `amber basket canvas denim engine fabric garden hammer island jacket kettle
  ladder marble needle orange pillow quartz ribbon saddle timber velvet walnut yellow zipper
  oak tin wool clay pine soft light modern classic portable handmade lightweight for with and the`.split(/\s+/);
const MARKUP = ['R&D', 'salt & pepper', '< 5 kg', '> 10', '<b>new</b>', '"best"', "it's", '12" x 8"'];
const NON_ASCII = ['café', 'Müller', 'señor', 'Ångström', 'Łódź', '東京', '€5', '🙂']; // half beyond Latin-1

/** The same seed gives the same values on every machine. */
export function generator(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const int = (min, max) => min + Math.floor(next() * (max - min + 1));
  const pick = (items) => items[int(0, items.length - 1)];
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  const word = () => pick(WORDS);
  /** 10% of texts hold & < > or quotes, and 5% hold non-ASCII. */
  const text = (minWords, maxWords) => {
    const words = list(int(minWords, maxWords), word);
    const roll = next();
    if (roll < 0.15) words[int(0, words.length - 1)] = pick(roll < 0.1 ? MARKUP : NON_ASCII);
    return words.join(' ');
  };
  const url = (section) =>
    `/${section}/${word()}-${int(1, 99999)}${next() < 0.1 ? `?page=${int(2, 9)}&sort=${word()}` : ''}`;
  return { next, int, pick, list, word, text, url };
}

/** Gives strings and object shapes as a server gets them from a database or an API. */
export const throughJson = (data) => JSON.parse(JSON.stringify(data));
