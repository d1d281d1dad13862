const TOKEN =
  /\\[$}\\]|\$\{\d+\|[^]*?\|\}|\$\{\w+(?:\/(?:\\.|[^\\/])*\/(?:\$\{[^}]*\}|\\.|[^\\/])*\/\w*)?[:}]|\$\w+|[^]/g;

const literal = (text: string): string => text.replace(/[{}]/g, '\\$&');

/** A snippet of the protocol's in CodeMirror's syntax. That has no choices, variables or fields inside fields, so these give their defaults. */
export function templateOf(snippet: string): string {
  let template = '';
  /** The fields that are open, outermost first. Only that one stays a field. */
  const open: string[] = [];
  let content = '';
  const put = (text: string): void => {
    if (open.length > 0) content += text;
    else template += literal(text);
  };
  const field = (name: string, text: string): void => {
    if (open.length > 0 || !/^\d+$/.test(name)) put(text);
    // A field's default can hold neither.
    else if (/[{}\n]/.test(text)) template += `\${${name}}${literal(text)}`;
    else template += text === '' ? `\${${name}}` : `\${${name}:${text}}`;
  };
  for (const token of snippet.match(TOKEN) ?? []) {
    const name = /^\$\{?(\w+)/.exec(token)?.[1];
    if (name !== undefined && token.endsWith(':')) open.push(name);
    else if (name !== undefined)
      field(name, /^\$\{\d+\|((?:\\.|[^\\,|])*)/.exec(token)?.[1]?.replace(/\\(.)/g, '$1') ?? '');
    else if (token !== '}' || open.length === 0) put(token.length > 1 ? token.slice(1) : token);
    else {
      const closed = open.pop() ?? '';
      if (open.length > 0) continue;
      field(closed, content);
      content = '';
    }
  }
  return template + literal(content);
}
