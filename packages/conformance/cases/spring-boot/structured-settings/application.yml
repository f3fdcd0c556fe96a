spring.application.name: unseen
logging:
  structured:
    ecs.service: { name: orders, version: 2, environment: prod, node-name: n1 }
    gelf: { host: gateway, service.version: 3 }
    json:
      exclude: [process.pid, _process_pid, level_value, ctx.order.kind]
      rename: { message: msg, log.level: severity, '[@timestamp]': time, _log_logger: _source }
      add: { team: payments, corp.siteName: '${SITE:none}' }
      context.prefix: ctx
      stacktrace: { root: first, include-hashes: true, include-common-frames: true, max-throwable-depth: 2 }
