<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cbo4j</groupId>
    <artifactId>cbo4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cbo4j-it-tests</artifactId>
  <description>End-to-end tests of the built JARs and launchers, and the benchmarks</description>
  <properties>
    <maven.install.skip>true</maven.install.skip>
    <test.jvm>-Xmx1g --add-modules jdk.incubator.vector</test.jvm>
  </properties>
  <dependencies>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId></dependency>
    <dependency>
      <groupId>org.cbo4j</groupId>
      <artifactId>cbo4j-cli</artifactId>
    </dependency>
    <!-- Only so that it is built first: the tests drop its JAR in, and must not find it by themselves. -->
    <dependency>
      <groupId>org.cbo4j</groupId>
      <artifactId>cbo4j-example</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId>
        <configuration><annotationProcessorPaths combine.children="append"><path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path></annotationProcessorPaths></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <cbo4j.root>${project.basedir}/..</cbo4j.root>
            <cbo4j.version>${project.version}</cbo4j.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
<profiles><profile><id>benchmark</id><build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><executions><execution><goals><goal>build-classpath</goal></goals><phase>package</phase><configuration><includeScope>runtime</includeScope><outputFile>${project.build.directory}/benchmark.classpath</outputFile></configuration></execution></executions></plugin></plugins></build></profile></profiles></project>
