import { transform as check } from 'esbuild';
import { isTypeScript } from './syntax';

/** Errs on the side of yes: an at sign that could start a decorator. */
export const mayHaveDecorators = (text: string): boolean =>
  /(^|[(,;{}])\s*@[\w$]|export\s+(default\s+)?@/m.test(text);

/** esbuild cannot emit the parameter types that injection reads, and swc can. */
export async function withDecoratorMetadata(
  text: string,
  file: string,
): Promise<{ code: string; map: string }> {
  const { transform } = await import('@swc/core');
  const parser = isTypeScript(file)
    ? ({ syntax: 'typescript', tsx: file.endsWith('x'), decorators: true } as const)
    : ({
        syntax: 'ecmascript',
        jsx: true,
        decorators: true,
        decoratorsBeforeExport: true,
      } as const);
  try {
    const { code, map = '' } = await transform(text, {
      filename: file,
      swcrc: false,
      sourceMaps: true,
      jsc: {
        parser,
        target: 'es2022',
        transform: {
          legacyDecorator: true,
          decoratorMetadata: true,
          useDefineForClassFields: false,
          react: { runtime: 'preserve' },
        },
      },
    });
    const inline = `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
    return { code: `${code}\n//# sourceMappingURL=${inline}`, map };
  } catch (error) {
    // swc reports an error only as formatted text. If esbuild finds the same error, it gives the line and column.
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    let loader: 'jsx' | 'ts' | 'tsx' = 'jsx';
    if (parser.syntax === 'typescript') loader = parser.tsx ? 'tsx' : 'ts';
    await check(text, { loader, sourcefile: file, tsconfigRaw, logLevel: 'silent' });
    throw error;
  }
}
