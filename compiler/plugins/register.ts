import module from 'node:module';

// From Node 22.15, hooks can run in the program's own thread, and `register` is on its way out.
if ('registerHooks' in module) {
  const { resolve, load } = await import('./node-hooks.js');
  (module.registerHooks as (hooks: object) => void)({ resolve, load });
} else module.register('./node-hooks.js', import.meta.url);
