import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { DIST } from './layout';

/** What most files have. V8 compiles a function when it first runs, so only what this uses gets into the cache. */
const TYPICAL = `<?xml version="1.0" encoding="UTF-8"?>
<Configuration status="WARN" monitorInterval="30">
  <!-- A comment -->
  <Properties><Property name="dir">\${sys:typical.dir:-\${env:TYPICAL_DIR:-logs}}</Property></Properties>
  <Appenders>
    <Console name="console" target="SYSTEM_OUT">
      <PatternLayout pattern="%d{HH:mm:ss.SSS} [%t] %highlight{%-5level} %logger{36} %X{id} - %msg%n"/>
    </Console>
    <File name="file" fileName="\${dir}/all.log"><PatternLayout pattern="%d %p %c{1.} %M:%L %m%n"/></File>
    <RollingFile name="rolling" fileName="\${dir}/app.log" filePattern="\${dir}/app-%d{yyyy-MM-dd}-%i.log.gz">
      <ThresholdFilter level="INFO" onMatch="ACCEPT" onMismatch="DENY"/>
      <PatternLayout><Pattern>%d{ISO8601} %p %c %m%n</Pattern></PatternLayout>
      <Policies><TimeBasedTriggeringPolicy/><SizeBasedTriggeringPolicy size="10 MB"/></Policies>
      <DefaultRolloverStrategy max="10"/>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Logger name="a" level="DEBUG"><AppenderRef ref="file"/></Logger>
    <Root level="INFO"><AppenderRef ref="console"/><AppenderRef ref="rolling"/></Root>
  </Loggers>
</Configuration>`;

/** Brings in the files that are loaded on need. */
const FURTHER = `<Configuration>
  <Properties><Property name="name">\${spring:spring.application.name:-app}</Property></Properties>
  <Appenders>
    <RollingFile name="json" fileName="logs/\${name}.log" filePattern="logs/json-%i.log">
      <Filters><MarkerFilter marker="A" onMismatch="NEUTRAL"/><RegexFilter regex=".*\\w+ [0-9]"/></Filters>
      <JsonTemplateLayout/>
      <CronTriggeringPolicy/>
      <DefaultRolloverStrategy>
        <Delete basePath="logs"><IfFileName glob="*.gz"/><IfLastModified age="7d"/></Delete>
      </DefaultRolloverStrategy>
    </RollingFile>
    <Routing name="routed">
      <Routes pattern="$\${ctx:id:-none}"><Route><Console name="out"><JsonLayout/></Console></Route></Routes>
    </Routing>
  </Appenders>
  <Loggers><Root level="INFO"><AppenderRef ref="json"/><AppenderRef ref="routed"/></Root></Loggers>
</Configuration>`;

const start = (slot: string): string => `
  const loader = require.resolve(process.argv[2]);
  const writes = [];
  const runtime = require(loader).loadCachedRuntime(require.cache[loader], (write) => writes.push(write));
  ${slot} = runtime;
  for (const file of ['log4j2.xml', 'further.xml']) {
    if (file !== 'log4j2.xml') runtime.api.Configurator.initialize(file);
    runtime.api.getLogger('a.b').info('Line {}', 1);
    for (const write of writes.splice(0)) write();
  }`;

/** Writes the caches that packages/decaflog/src/code-cache.ts reads. */
export function buildCodeCache(slot: string): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'decaflog-'));
  try {
    fs.writeFileSync(path.join(folder, 'log4j2.xml'), TYPICAL);
    fs.writeFileSync(path.join(folder, 'start.cjs'), start(slot));
    fs.writeFileSync(path.join(folder, 'further.xml'), FURTHER);
    // The builder's own settings must not lead this run to a real configuration.
    const env = { SystemRoot: process.env.SystemRoot };
    const args = ['start.cjs', path.join(DIST, 'code-cache.cjs')];
    execFileSync(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'inherit'] });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
