<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>local</groupId>
  <artifactId>log4j-contender</artifactId>
  <version>1</version>
  <description>The class path of Lines.java.</description>
  <dependencies>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-layout-template-json</artifactId>
      <version>2.26.1</version>
    </dependency>
  </dependencies>
</project>
