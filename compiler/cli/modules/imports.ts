import type { ImportDeclaration } from 'acorn';
import { host } from '#host';

/** One name of an import. `imported` is `*` for a namespace. */
interface Binding {
  readonly imported: string;
  readonly local: string;
}

export interface Import {
  readonly from: string;
  readonly bindings: readonly Binding[];
}

function bindingOf(specifier: ImportDeclaration['specifiers'][number]): Binding {
  const local = specifier.local.name;
  if (specifier.type === 'ImportDefaultSpecifier') return { imported: 'default', local };
  if (specifier.type === 'ImportNamespaceSpecifier') return { imported: '*', local };
  return {
    imported: specifier.imported.type === 'Identifier' ? specifier.imported.name : (specifier.imported.raw ?? ''),
    local,
  };
}

function print({ from, bindings }: Import): string {
  const namespace = bindings.find(({ imported }) => imported === '*');
  const names = bindings.map(({ imported, local }) => (imported === local ? local : `${imported} as ${local}`));
  return `import ${namespace ? `* as ${namespace.local}` : `{${names.join(', ')}}`} from ${JSON.stringify(from)};`;
}

/** Replaces the imports for which `redirect` gives another. No line moves, so the module's source map stays right. */
export async function redirectImports(
  code: string,
  redirect: (found: Import) => Import | undefined | Promise<Import | undefined>,
): Promise<string> {
  let result = '';
  let copied = 0;
  for (const node of host.acorn().parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (node.type !== 'ImportDeclaration') continue;
    const replacement = await redirect({ from: node.source.value as string, bindings: node.specifiers.map(bindingOf) });
    if (!replacement) continue;
    result += code.slice(copied, node.start) + print(replacement) + code.slice(node.start, node.end).replace(/.+/g, '');
    copied = node.end;
  }
  return result + code.slice(copied);
}
