Configuration:
  Properties:
    Property: { name: replaced, value: second }
  MarkerFilter: { marker: Y, onMatch: DENY, onMismatch: NEUTRAL }
  Appenders:
    Console: { name: b, PatternLayout: { pattern: 'new b %p %c%n' } }
  Loggers:
    Logger:
      - name: own
        level: debug
        AppenderRef: { ref: a }
        MarkerFilter: { marker: Z, onMatch: DENY, onMismatch: NEUTRAL }
      - { name: added, level: trace }
    Root: { level: info }
