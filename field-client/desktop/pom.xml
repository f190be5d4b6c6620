<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>jp.genba</groupId>
    <artifactId>genba</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>genba-field</artifactId>
  <description>The field app's command line.</description>

  <properties>
    <main.class>jp.genba.field.desktop.FieldMain</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mapsforge</groupId>
      <artifactId>mapsforge-map-awt</artifactId>
      <version>${mapsforge.version}</version>
    </dependency>
    <dependency>
      <groupId>jp.genba</groupId>
      <artifactId>genba-field-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jp.genba</groupId>
      <artifactId>genba-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher's build skips the tests, so it makes no test-jar and fetches none of this. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>jp.genba</groupId>
          <artifactId>genba-cli</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
