// Imports of what the module `mullion` does not have. The browser would say so without a line.
import type { Problem } from '../../../shared/manifests/manifest';
import { suggestion } from '../../../shared/base/suggestion';
import { nameOf, problemAt, type SourceFile } from './syntax';

export interface Api {
  values: ReadonlySet<string>;
  /** Some are values too. */
  types: ReadonlySet<string>;
}

/** From the API's declaration file, in which each declaration begins a line. */
export function readApi(declarations: string): Api {
  const namesAfter = (words: string): Set<string> => {
    const names = new Set<string>();
    const declaration = new RegExp(`^(export )?(?:${words}) ([\\w$]+)`, 'gm');
    for (const [, exported, name = ''] of declarations.matchAll(declaration)) {
      if (exported) names.add(name);
      // A name that is also a browser global is declared with a suffix such as `$1`, and exported at the end of the file.
      else if (declarations.includes(`\t${name} as `)) names.add(name.replace(/\$\d+$/, ''));
    }
    return names;
  };
  return {
    values: namesAfter('declare (?:abstract class|class|const|function|enum)'),
    types: namesAfter('interface|type'),
  };
}

export function importMistakes({ file, program }: SourceFile, api: Api): Problem[] {
  const known = new Set([...api.values, ...api.types]);
  return program.body.flatMap((statement) => {
    const { type } = statement;
    if (type !== 'ImportDeclaration' && type !== 'ExportNamedDeclaration') return [];
    if (statement.source?.value !== 'mullion') return [];
    return statement.specifiers.flatMap((specifier) => {
      if (specifier.type === 'ImportDefaultSpecifier')
        return problemAt(
          file,
          specifier,
          '"mullion" has no default export. Import { names } from it.',
        );
      if (specifier.type !== 'ImportSpecifier' && specifier.type !== 'ExportSpecifier') return [];
      const name = nameOf('imported' in specifier ? specifier.imported : specifier.local) ?? '';
      if (known.has(name)) return [];
      const advice = suggestion(name, known) || ' Its exports are in mullion.d.ts.';
      return problemAt(file, specifier, `"mullion" exports no "${name}".${advice}`);
    });
  });
}
