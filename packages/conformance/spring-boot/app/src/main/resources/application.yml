spring:
  application:
    name: orders
  profiles:
    group:
      prod: cloud
a:
  first: packaged-yaml
  second: packaged-yaml
  third: packaged-yaml
  dashedName: camel
  list: [x, y]
  composed: ${spring.application.name}-${missing:fallback}
---
spring.config.activate.on-profile: cloud
a.third: cloud-document
logging.pattern.level: '[%p]'
