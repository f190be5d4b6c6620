<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>jp.genba</groupId>
    <artifactId>genba</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>genba-field-core</artifactId>
  <description>The field app: its store and its screens. Runs on Android.</description>

  <properties>
    <templates.package>gg.jte.generated.core</templates.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>jp.genba</groupId>
      <artifactId>genba-ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jp.genba</groupId>
      <artifactId>genba-client</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>mockwebserver</artifactId>
      <version>${okhttp.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
