# Lists, types and YAML's own words
Configuration:
  Properties:
    Property:
      - { name: word, value: off }
      - { name: yes-word, value: yes }
      - { name: number, value: 1.50 }
      - { name: octal, value: 010 }
      - { name: nothing, value: ~ }
      - name: blank
        value:
      - name: folded
        value: >-
          two
          lines
  Appenders:
    Appender:
      - type: Console
        name: a
        PatternLayout:
          Pattern: "a %p %c ${word} ${yes-word} ${number} ${octal} [${nothing}] [${blank}] ${folded}%n"
        Filters:
          MarkerFilter:
            - { marker: X, onMatch: DENY, onMismatch: NEUTRAL }
            - { marker: Y, onMatch: DENY, onMismatch: NEUTRAL }
    Console:
      name: b
      PatternLayout: { pattern: 'b %p %c%n' }
  Loggers:
    Logger:
      - name: quiet
        level: off
      - name: own
        level: debug
        additivity: false
        AppenderRef: { ref: b }
    Root:
      level: info
      AppenderRef:
        - ref: a
        - { ref: b, level: error }
