/**
 * For an entry point's export called `module.exports`, which Node gives to `require` in place of the namespace.
 * A CommonJS file can then call the result, or its `default`.
 */
export const forRequire = <Main extends object>(main: Main): Main => Object.assign(main, { default: main });
