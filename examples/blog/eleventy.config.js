import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import backslash from 'backslashc/eleventy';

export default function configure(eleventy) {
  eleventy.addPlugin(backslash, { edition: 'modern' });
  eleventy.addCollection('topics', (all) => {
    const tags = all.getFilteredByTag('post').flatMap((post) => post.data.tags);
    return [...new Set(tags)].filter((tag) => tag !== 'post').sort();
  });
}

export const config = {
  // Eleventy's paths are from the working directory.
  dir: { input: relative('.', fileURLToPath(new URL('src', import.meta.url))), output: 'dist/blog' },
  markdownTemplateEngine: false,
};
