import backslash from 'backslashc/vite';

export default {
  plugins: [backslash({ edition: 'modern', pages: 'src/pages', data: 'shop.yaml' })],
};
