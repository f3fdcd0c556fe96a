// Never run. `npm run typecheck` proves here that the integrations' structural types fit the frameworks' own.
import type { LoggerService } from '@nestjs/common';
import * as api from '@opentelemetry/api';
import * as forExpress from 'decaflog/express';
import * as forFastify from 'decaflog/fastify';
import * as forHono from 'decaflog/hono';
import * as forKoa from 'decaflog/koa';
import { nestLogger } from 'decaflog/nest';
import { useTraceContext } from 'decaflog/opentelemetry';
import express, { type RequestHandler } from 'express';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { Hono, type MiddlewareHandler } from 'hono';
import Koa from 'koa';

forExpress.requestLogger() satisfies RequestHandler;
express().use(forExpress.requestLogger({ context: ({ headers }) => ({ tenant: headers['x-tenant'] }) }));
express().use('/api', forExpress.requestLogger());

forKoa.requestLogger() satisfies Koa.Middleware;
new Koa()
  .use(forKoa.requestLogger({ context: ({ headers }) => ({ tenant: headers['x-tenant'] }) }))
  .use((ctx) => ctx.ip);

forHono.requestLogger() satisfies MiddlewareHandler;
new Hono<{ Bindings: { KEY: string } }>()
  .use(forHono.requestLogger({ context: (c) => ({ tenant: c.req.header('x-tenant') }) }))
  .use('/api/*', forHono.requestLogger())
  .get('/', (c) => c.text(c.env.KEY));

forFastify.fastifyLogger() satisfies FastifyBaseLogger;
Fastify({ loggerInstance: forFastify.fastifyLogger() }) satisfies FastifyInstance;
Fastify().addHook(
  'onRequest',
  forFastify.requestLogger({ context: ({ headers }) => ({ tenant: headers['x-tenant'] }) }),
);
Fastify({ http2: true, loggerInstance: forFastify.fastifyLogger() }).addHook('onRequest', forFastify.requestLogger());

nestLogger() satisfies Required<Omit<LoggerService, 'setLogLevels'>>;

useTraceContext(api);
// @ts-expect-error A part of the module will not do.
useTraceContext(api.trace);
// @ts-expect-error Nor will another framework's middleware.
new Koa().use(forExpress.requestLogger());
