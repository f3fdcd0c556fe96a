import { Level } from '@decaflog/core';
import type { ConfigAttribute, Plugin } from '@decaflog/core/plugins';
import type { BuildContext } from './build-context';

const WRITTEN_TO = ['fileName', 'filePattern', 'tempCompressedFilePattern', 'basePath', 'dest'];
const READ_FROM = ['configLocation', 'location', 'passwordFile', 'eventTemplateUri', 'stackTraceElementTemplateUri'];
/** The lookups in these attributes are resolved again at each rollover, so `$${…}` is expanded too. */
const LOOKED_UP_TWICE = ['filePattern', 'tempCompressedFilePattern', 'basePath'];
const WINDOWS_PATH = Symbol('windows path');

export const TILDE_ADVICE = 'only a shell takes ~ for the home folder';

export const startsWithTilde = (text: string): boolean =>
  text.includes('~') && /^(file:)?~([a-z_][\w.-]*(?=[\\/]))?([\\/]|$)/i.test(text);

/**
 * Warns about a path that does not point where its author probably expects. The path is not changed, because Log4j
 * would use the same one. Returns false only if an empty variable has turned `basePath` into the root directory, where
 * nothing may be deleted.
 */
export function checkPath(
  buildContext: BuildContext,
  plugin: Plugin,
  key: string,
  { value, position }: Omit<ConfigAttribute, 'name'>,
): boolean {
  const isRead = READ_FROM.includes(key) || (plugin.kind === 'script' && key === 'path');
  if (!isRead && !WRITTEN_TO.includes(key)) return true;
  const { substitutor } = buildContext;
  const first = substitutor.preview(value.trim());
  const last = LOOKED_UP_TWICE.includes(key) ? substitutor.preview(first.text) : first;
  const { text } = last;
  const warn = (message: string): void =>
    buildContext.report(Level.WARN, `<${plugin.name}> ${key} is "${text}"${message}`, position);

  if (startsWithTilde(text)) warn(`, in a folder that is named with a tilde: ${TILDE_ADVICE}; write \${sys:user.home}`);
  if (isRead) return true;

  const variable = first.emptyFolder ?? last.emptyFolder;
  if (variable !== undefined) {
    warn(`, because \${${variable}} is empty; give it a value, or unset it so that a default applies`);
    return !(key === 'basePath' && /^[\\/.]+$/.test(text));
  }
  // A Windows path that comes from a variable is not visible in the file, so a running service warns about it once.
  // `check` reports the others.
  if (key === 'fileName' && process.platform !== 'win32' && /^[a-z]:[\\/]|^\\\\/i.test(text) && /^\s*\$\{/.test(value))
    buildContext.shared(WINDOWS_PATH, () => warn(', which is a Windows path: here it lies in the working folder'));
  return true;
}
