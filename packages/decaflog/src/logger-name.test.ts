import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

/** A module that prints its logger's name, and then loads these others. */
const printing = (...others: string[]): string =>
  `console.log(require('decaflog').getLogger().name);${others.map((other) => `require('${other}');`).join('')}`;

const XML = '<Configuration><Loggers><Root level="off"/></Loggers></Configuration>';

async function names(files: Record<string, string>, main: string, links: Record<string, string> = {}, cwd = '.') {
  const folder = scratch({ 'log4j2.xml': XML, ...files });
  for (const [link, target] of Object.entries(links)) {
    fs.mkdirSync(path.dirname(path.join(folder, link)), { recursive: true });
    fs.symlinkSync(path.join(folder, target), path.join(folder, link), 'junction');
  }
  const env = { LOG4J_CONFIGURATION_FILE: path.join(folder, 'log4j2.xml') };
  const { stdout, stderr } = await runNode(path.join(folder, cwd), [path.join(folder, main)], { env });
  return (stdout + stderr).trim().split(/\r?\n/);
}

test("a library's loggers start with its package's name, or with its namespace", async () => {
  const files = {
    'package.json': '{ "name": "shop" }',
    'src/main.js': printing('billing', '@acme/mail/dist/cjs/send', 'tax', 'bare', '../jobs/nightly'),
    'jobs/package.json': '{ "name": "jobs" }',
    'jobs/nightly.js': printing(),
    'node_modules/billing/package.json': '{ "name": "billing" }',
    'node_modules/billing/index.js': `${printing('inner')} console.log(require('decaflog').getLogger(class Invoice {}).name);`,
    'node_modules/billing/node_modules/inner/package.json': '{ "name": "inner" }',
    'node_modules/billing/node_modules/inner/index.js': printing(),
    'node_modules/@acme/mail/package.json': '{ "name": "@acme/mail" }',
    'node_modules/@acme/mail/dist/cjs/package.json': '{ "type": "commonjs", "sideEffects": false }',
    'node_modules/@acme/mail/dist/cjs/send.js': printing(),
    'node_modules/tax/package.json': '{ "name": "tax", "decaflog": { "namespace": "com.acme.tax" } }',
    'node_modules/tax/index.js': printing(),
    'node_modules/bare/index.js': printing(),
  };
  expect(await names(files, 'src/main.js')).toEqual([
    'main',
    'billing.index',
    'inner.index',
    'billing.Invoice',
    '@acme/mail.send',
    'com.acme.tax.index',
    'bare.index',
    'nightly',
  ]);
});

test("in pnpm's layout", async () => {
  const store = 'node_modules/.pnpm/billing@1.0.0/node_modules/billing';
  const files = {
    'package.json': '{ "name": "shop" }',
    'main.js': printing('billing'),
    [`${store}/package.json`]: '{ "name": "billing" }',
    [`${store}/index.js`]: printing(),
  };
  expect(await names(files, 'main.js', { 'node_modules/billing': store })).toEqual(['main', 'billing.index']);
});

describe('in a workspace', () => {
  const files = {
    'package.json': '{ "name": "all", "workspaces": ["apps/*", "packages/*"] }',
    'node_modules/runner/package.json': '{ "name": "runner" }',
    'node_modules/runner/index.js': "require('../../apps/shop/main')",
    'apps/shop/package.json': '{ "name": "shop", "dependencies": { "billing": "*" } }',
    'apps/shop/main.js': printing('billing'),
    'packages/billing/package.json': '{ "name": "billing", "dependencies": { "money": "*" } }',
    'packages/billing/index.js': printing('money'),
    'packages/money/package.json': '{ "name": "money" }',
    'packages/money/index.js': printing(),
  };
  const links = {
    'node_modules/shop': 'apps/shop',
    'node_modules/billing': 'packages/billing',
    'node_modules/money': 'packages/money',
  };

  test.each([
    ['from its root', 'apps/shop/main.js', '.'],
    ['by a tool', 'node_modules/runner/index.js', 'apps/shop'],
  ])('the packages that an application depends on are libraries, if it is started %s', async (_, main, cwd) => {
    expect(await names(files, main, links, cwd)).toEqual(['main', 'billing.index', 'money.index']);
  });

  test('an application keeps its names under a tool that is started from the root', async () => {
    expect((await names(files, 'node_modules/runner/index.js', links))[0]).toBe('main');
  });
});

test('a package that is linked but not declared is a library', async () => {
  const files = {
    'shop/package.json': '{ "name": "shop" }',
    'shop/main.js': printing('billing'),
    'billing/package.json': '{ "name": "billing" }',
    'billing/index.js': printing(),
  };
  const links = { 'shop/node_modules/billing': 'billing' };
  expect(await names(files, 'shop/main.js', links, 'shop')).toEqual(['main', 'billing.index']);
});

test('an application that is installed under node_modules keeps its names', async () => {
  const files = {
    'node_modules/shop/package.json': '{ "name": "shop" }',
    'node_modules/shop/bin/cli.js': printing('billing'),
    'node_modules/billing/package.json': '{ "name": "billing" }',
    'node_modules/billing/index.js': printing(),
  };
  expect(await names(files, 'node_modules/shop/bin/cli.js')).toEqual(['bin.cli', 'billing.index']);
});
