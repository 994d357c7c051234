/** Compile options that read `files`, by path from the include root, in place of the disk. */
export function inMemory(files, filename = 'main.backslash') {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`/site/${name}`, text]));
  return {
    filename: `/site/${filename}`,
    include: '/site',
    readFile: (path) => texts.get(path),
    listFiles: (folder) =>
      [...texts.keys()].filter((path) => path.startsWith(`${folder}/`)).map((path) => path.slice(folder.length + 1)),
  };
}
