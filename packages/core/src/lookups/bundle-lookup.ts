import { readProperties } from '../environment/java-properties';
import { findResource } from '../environment/resources';
import { SystemProperties } from '../environment/system-properties';
import { definePlugin } from '../plugins/define-plugin';

const MAX_BUNDLES = 100;

type Bundle = ReadonlyMap<string, string>;

/** `a.b` is `a/b.properties`, overlaid by `a/b_en.properties` and `a/b_en_US.properties`. */
function loadBundle(name: string): Bundle | undefined {
  const [language, country] = ['user.language', 'user.country'].map(SystemProperties.get);
  const files = ['', `_${language}`, `_${language}_${country}`].flatMap(
    (suffix) => findResource(`classpath:${name.replaceAll('.', '/')}${suffix}.properties`) ?? [],
  );
  return files.length ? new Map(files.flatMap((file) => [...readProperties(file)])) : undefined;
}

export const bundleLookup = definePlugin({
  kind: 'lookup',
  name: 'bundle',
  description: 'For `name:key`, the key of name.properties on the class path.',
  create() {
    const bundles = new Map<string, Bundle | undefined>();
    return {
      fromHost: true,
      prepare(start) {
        const [name = '', key] = start.split(':');
        const bundle = key === undefined || bundles.has(name) ? undefined : loadBundle(name);
        if (bundle) bundles.set(name, bundle);
      },
      lookup(whole) {
        const [name, key, ...rest] = whole.split(':');
        if (!name || !key || rest.length) throw new Error('the form is ${bundle:name:key}');
        if (bundles.size >= MAX_BUNDLES) bundles.clear();
        if (!bundles.has(name)) bundles.set(name, loadBundle(name));
        const bundle = bundles.get(name);
        if (!bundle) throw new Error(`${name.replaceAll('.', '/')}.properties is not on the class path`);
        if (!bundle.has(key)) throw new Error(`the bundle ${name} has no such key`);
        return bundle.get(key);
      },
    };
  },
});
