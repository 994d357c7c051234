import backslash from 'backslashc/vite';

export default {
  plugins: [backslash({ pages: 'src/pages', data: 'shop.yaml' })],
};
