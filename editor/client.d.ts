// Types for importing templates through a plugin or the Node loader.

declare module '*.backslash' {
  const render: import('backslashc').Template;
  export default render;
}

declare module '*.backslash?bytes' {
  const render: import('backslashc').Template<Uint8Array<ArrayBuffer>>;
  export default render;
  export const write: import('backslashc').BytesTemplate['write'];
}

declare module '*.backslash?stream' {
  const render: import('backslashc').StreamTemplate;
  export default render;
}

declare module '*.backslash?render' {
  const text: string;
  export default text;
}

declare module '*.bac' {
  const render: import('backslashc').Template;
  export default render;
}

declare module '*.bac?bytes' {
  const render: import('backslashc').Template<Uint8Array<ArrayBuffer>>;
  export default render;
  export const write: import('backslashc').BytesTemplate['write'];
}

declare module '*.bac?stream' {
  const render: import('backslashc').StreamTemplate;
  export default render;
}

declare module '*.bac?render' {
  const text: string;
  export default text;
}
