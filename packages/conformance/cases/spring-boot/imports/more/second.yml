second: second
nested: second
variant: second
spring.config.import:
  - nested.properties
