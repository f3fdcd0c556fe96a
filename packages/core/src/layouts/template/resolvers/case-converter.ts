import type { LogEvent } from '../../../events/log-event';
import { TemplateCompiler } from '../compile-template';
import { languageTag } from '../defaults';
import { concatenate, readsOf } from '../pieces';
import { computed, type Resolver, type TemplateSettings, type ResolverSet } from '../resolver';
import type { ResolverOptions } from '../resolver-options';

export function caseConverterResolver(
  options: ResolverOptions,
  settings: TemplateSettings,
  resolverSet: ResolverSet<LogEvent>,
): Resolver {
  const compiler = new TemplateCompiler(resolverSet, settings);
  const compile = (name: string): Resolver => compiler.value(options.node(name) ?? null, `${options.jsonPath}.${name}`);
  const [input, replacement] = [compile('input'), compile('replacement')];
  const [renderInput, renderReplacement] = [concatenate(input.pieces), concatenate(replacement.pieces)];
  const javaLocale = options.string('locale');
  const locale = options.compiling('locale', () => languageTag(javaLocale));
  const convert = options.pick('case', {
    upper: (text: string) => text.toLocaleUpperCase(locale),
    lower: (text: string) => text.toLocaleLowerCase(locale),
  });
  const strategy = options.oneOf('errorHandlingStrategy', ['fail', 'pass', 'replace'], 'replace');

  function render(event: LogEvent): string {
    const json = renderInput(event);
    if (json.startsWith('"')) return `"${settings.escape(convert(JSON.parse(json) as string))}"`;
    if (strategy === 'fail') options.fail('the input of caseConverter is not a string');
    return strategy === 'pass' ? json : renderReplacement(event);
  }
  return { ...computed(readsOf([...input.pieces, ...replacement.pieces]), render), present: input.present };
}
