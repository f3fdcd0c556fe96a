import fs from 'node:fs';
import path from 'node:path';

export interface CodeBlock {
  readonly language: string;
  readonly code: string;
}

/** The code blocks of a page, by the `##` heading that they are under. Those above the first heading are under ''. */
export function codeBlocksBySection(page: string): Map<string, CodeBlock[]> {
  const markdown = fs.readFileSync(path.resolve(__dirname, '..', page), 'utf8');
  let blocks: CodeBlock[] = [];
  const sections = new Map([['', blocks]]);
  for (const [, heading, language, code] of markdown.matchAll(/^## ([^\n]*)|^```(\w*)\n([^]*?)^```/gm)) {
    if (heading !== undefined) sections.set(heading, (blocks = []));
    else blocks.push({ language: language!, code: code! });
  }
  return sections;
}

/** Splits a command line into words. It supports double quotes, and a backslash that continues the line. */
export function splitCommand(command: string): string[] {
  return command.match(/"[^"]*"|[^\s\\]+/g)!.map((word) => word.replaceAll('"', ''));
}
