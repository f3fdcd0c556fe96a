import { Level } from '@decaflog/core';
import type { ConfigAttribute, Plugin } from '@decaflog/core/plugins';
import type { BuildContext } from './build-context';

const WRITTEN_TO = /^(fileName|filePattern|tempCompressedFilePattern|basePath|dest)$/;
const READ_FROM = /^(configLocation|location|passwordFile|eventTemplateUri|stackTraceElementTemplateUri)$/;
/** These are looked up again at each rollover, so `$${…}` counts too. */
const LOOKED_UP_TWICE = /^(filePattern|tempCompressedFilePattern|basePath)$/;
const WINDOWS_PATH = Symbol('windows path');

export const TILDE_ADVICE = 'only a shell takes ~ for the home folder';

export const startsWithTilde = (text: string): boolean => /^(file:)?~([a-z_][\w.-]*(?=[\\/]))?([\\/]|$)/i.test(text);

/**
 * Warns of a path that is not where its author expects it. It stays as it is, since Log4j uses the same one. Gives
 * false only for a `basePath` that an empty variable has made the root folder, in which nothing may be deleted.
 */
export function checkPath(
  site: BuildContext,
  plugin: Plugin,
  key: string,
  { value, position }: Omit<ConfigAttribute, 'name'>,
): boolean {
  const isRead = READ_FROM.test(key) || (plugin.kind === 'script' && key === 'path');
  if (!isRead && !WRITTEN_TO.test(key)) return true;
  const { substitutor } = site;
  const first = substitutor.preview(value.trim());
  const last = LOOKED_UP_TWICE.test(key) ? substitutor.preview(first.text) : first;
  const { text } = last;
  const warn = (message: string): void =>
    site.report(Level.WARN, `<${plugin.name}> ${key} is "${text}"${message}`, position);

  if (startsWithTilde(text)) warn(`, in a folder that is named with a tilde: ${TILDE_ADVICE}; write \${sys:user.home}`);
  if (isRead) return true;

  const variable = first.emptyFolder ?? last.emptyFolder;
  if (variable !== undefined) {
    warn(`, because \${${variable}} is empty; give it a value, or unset it so that a default applies`);
    return !(key === 'basePath' && /^[\\/.]+$/.test(text));
  }
  // A variable is seldom seen beside the file, so this is worth one warning in a service. `check` finds the others.
  if (key === 'fileName' && process.platform !== 'win32' && /^[a-z]:[\\/]|^\\\\/i.test(text) && /^\s*\$\{/.test(value))
    site.shared(WINDOWS_PATH, () => warn(', which is a Windows path: here it lies in the working folder'));
  return true;
}
