Configuration:
  Properties:
    Property: { name: inner, value: unused }
Properties:
  Property: { name: outer, value: used }
Appenders:
  Console:
    name: out
    PatternLayout: { pattern: '${inner:-unset} ${outer} %p %m%n' }
Loggers:
  Root:
    level: INFO
    AppenderRef: { ref: out }
