// The four bundlers behind one interface. Each bundles `main.js` of a project into `dist/main.mjs`, with a source map.
import esbuildPlugin from 'backslashc/esbuild';
import rollupPlugin from 'backslashc/rollup';
import vitePlugin from 'backslashc/vite';
import webpackPlugin from 'backslashc/webpack';
import * as esbuild from 'esbuild';
import { importPeer } from './peers.js';

const rollup = await importPeer('rollup');
const vite = await importPeer('vite');
const { default: webpack } = await importPeer('webpack');

const rollupConfig = (project, options, warnings = []) => ({
  input: project.path('main.js'),
  plugins: [rollupPlugin(options)],
  onwarn: ({ message }) => warnings.push(message),
  output: { dir: project.path('dist'), entryFileNames: 'main.mjs', sourcemap: true },
});

const viteConfig = (project, options, warnings = [], watch = null) => ({
  root: project.root,
  configFile: false,
  logLevel: 'silent',
  plugins: [vitePlugin(options)],
  build: {
    watch,
    sourcemap: true,
    lib: { entry: 'main.js', formats: ['es'], fileName: () => 'main.mjs' },
    [vite.rolldownVersion ? 'rolldownOptions' : 'rollupOptions']: { onwarn: ({ message }) => warnings.push(message) },
  },
});

const esbuildConfig = (project, options) => ({
  absWorkingDir: project.root,
  entryPoints: ['main.js'],
  outfile: 'dist/main.mjs',
  bundle: true,
  format: 'esm',
  sourcemap: true,
  logLevel: 'silent',
  plugins: [esbuildPlugin(options)],
});

const webpackConfig = (project, options) => ({
  context: project.root,
  mode: 'production',
  entry: './main.js',
  devtool: 'source-map',
  performance: false,
  optimization: { minimize: false },
  output: { path: project.path('dist'), filename: 'main.mjs' },
  plugins: [webpackPlugin(options)],
});

const placeOf = ({ file, line, column }) => ({ file, line, column });

/** `build` gives the warnings' texts, or throws what `place` reads. `watch` gives a function that stops it. */
export const TOOLS = {
  rollup: {
    missesNewFiles: rollup.VERSION.startsWith('4.0.'),
    async build(project, options) {
      const warnings = [];
      const config = rollupConfig(project, options, warnings);
      await (await rollup.rollup(config)).write(config.output);
      return warnings;
    },
    place: ({ loc }) => placeOf(loc),
    watch(project, options, onEnd) {
      const watcher = rollup.watch(rollupConfig(project, options));
      watcher.on('event', ({ code, error }) => ['BUNDLE_END', 'ERROR'].includes(code) && onEnd(error?.message));
      return () => watcher.close();
    },
  },
  vite: {
    async build(project, options) {
      const warnings = [];
      await vite.build(viteConfig(project, options, warnings));
      return warnings;
    },
    place: (error) => placeOf((error.errors?.[0] ?? error).loc),
    async watch(project, options, onEnd) {
      const watcher = await vite.build(viteConfig(project, options, [], {}));
      watcher.on('event', ({ code, error }) => ['BUNDLE_END', 'ERROR'].includes(code) && onEnd(error?.message));
      return () => watcher.close();
    },
  },
  esbuild: {
    build: async (project, options) =>
      (await esbuild.build(esbuildConfig(project, options))).warnings.map(({ text }) => text),
    place: ({ errors }) => placeOf(errors[0].location),
    async watch(project, options, onEnd) {
      const config = esbuildConfig(project, options);
      config.plugins.push({ name: 'end', setup: (build) => build.onEnd(({ errors }) => void onEnd(errors[0]?.text)) });
      const context = await esbuild.context(config);
      await context.watch();
      return () => context.dispose();
    },
  },
  webpack: {
    build: (project, options, config) =>
      new Promise((resolve, reject) =>
        webpack({ ...webpackConfig(project, options), ...config }, (failure, stats) => {
          const error = failure ?? stats.compilation.errors[0];
          if (error) reject(error);
          else resolve(stats.compilation.warnings.map(({ message }) => message));
        }),
      ),
    place: ({ error: { file, loc } }) => ({ file, ...loc.start }),
    watch(project, options, onEnd) {
      const watching = webpack({ ...webpackConfig(project, options), cache: true }).watch({}, (failure, stats) =>
        onEnd((failure ?? stats.compilation.errors[0])?.message),
      );
      return () => new Promise((resolve) => watching.close(resolve));
    },
  },
};
