// This file is never run. `npm run typecheck` uses it to check that the integrations' types fit each framework's types.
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
// @ts-expect-error It needs the whole module, not a part of it.
useTraceContext(api.trace);
// @ts-expect-error Middleware for another framework is rejected.
new Koa().use(forExpress.requestLogger());
