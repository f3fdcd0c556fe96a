import path from 'node:path';
import { decodeText, findResource, isHttpUrl, poll, readBytes } from '@decaflog/core/environment';
import { definePlugin, flag, scriptKind, text, type Lifecycle, type PluginContext } from '@decaflog/core/plugins';
import { LocatedError, status } from '@decaflog/core/status';
import { compilerFor, languageOfExtension } from '../languages';
import { LoadedScript, namedScripts } from '../loaded-script';

const WATCH_MILLIS = 1000;

export const scriptFile = definePlugin({
  kind: scriptKind,
  name: 'ScriptFile',
  description: 'A script in a file of its own.',
  attributes: {
    name: text('The name for a ScriptRef and for messages; the path by default'),
    language: text("`JavaScript`, `Groovy` or `BeanShell`; by the file's extension by default, else JavaScript"),
    path: text('A path, or a `file:` or `classpath:` URI').required(),
    charset: text("The file's encoding; UTF-8 by default"),
    isWatched: flag('Load the file again when it changes').default(false),
  },
  create({ path: location, name = location, language, charset, isWatched }, context) {
    const languageName = language ?? languageOfExtension(path.extname(location)) ?? 'JavaScript';
    const compile = compilerFor(languageName, context.configuration.remote);
    const file = findFile(location, context);
    const bytes = readBytes(file);
    if (bytes.length === 0) context.warn(`${file} is empty`, 'path');
    const warn = (message: string, line: number): void => context.warn(`${file}:${line}: ${message}`, 'path');
    const origin = { file, line: 1, column: 1 };
    const loaded = new LoadedScript(name, compile, decodeText(bytes, { charset, warn }), origin, context);
    namedScripts(context).set(name, loaded);
    if (!isWatched) return loaded;
    const reload = (changed: Buffer): void => {
      const problem = loaded.load(decodeText(changed, { charset }));
      if (problem) status.error(`<${context.node.name}>: ${problem}; its last version stays`, context.position());
    };
    return Object.assign(loaded, watch(file, bytes, reload));
  },
});

function findFile(location: string, context: PluginContext): string {
  const { location: configuration, remote } = context.configuration;
  const beside = configuration === undefined || remote ? undefined : path.dirname(configuration);
  const file = findResource(location) ?? findResource(location, beside);
  if (file) return file;
  const problem = isHttpUrl(location)
    ? 'a script is never fetched over a network; keep it in a file'
    : `there is no file "${location}" in the working folder, on the class path or beside the configuration`;
  throw new LocatedError(problem, context.position('path'));
}

/** An empty or missing file is ignored, because it is probably being replaced. */
function watch(file: string, initial: Buffer, load: (bytes: Buffer) => void): Lifecycle {
  const stopping = new AbortController();
  let current = initial;
  const checkFile = (): void => {
    try {
      const bytes = readBytes(file);
      if (bytes.length > 0 && !bytes.equals(current)) load((current = bytes));
    } catch {
      // The file may be back at the next check.
    }
  };
  return { start: () => poll(WATCH_MILLIS, stopping.signal, checkFile), stop: () => stopping.abort() };
}
