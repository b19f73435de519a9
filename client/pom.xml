<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>cornerstone</groupId>
    <artifactId>cornerstone</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>client</artifactId>
  <packaging>pom</packaging>
  <name>Cornerstone client</name>

  <properties>
    <node.dir>${project.build.directory}/downloaded</node.dir>
    <!-- The Makefile sets this, because it installs the packages only when the lock file has changed. -->
    <packages.installed>false</packages.installed>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.eirslett</groupId>
        <artifactId>frontend-maven-plugin</artifactId>
        <version>2.0.2</version>
        <configuration>
          <workingDirectory>${project.basedir}/..</workingDirectory>
          <installDirectory>${node.dir}</installDirectory>
        </configuration>
        <executions>
          <execution>
            <id>install-node</id>
            <goals>
              <goal>install-node-and-npm</goal>
            </goals>
            <configuration>
              <nodeVersion>v20.20.2</nodeVersion>
            </configuration>
          </execution>
          <execution>
            <id>install-packages</id>
            <goals>
              <goal>npm</goal>
            </goals>
            <configuration>
              <skip>${packages.installed}</skip>
              <arguments>ci</arguments>
            </configuration>
          </execution>
          <execution>
            <id>build</id>
            <phase>compile</phase>
            <goals>
              <goal>npm</goal>
            </goals>
            <configuration>
              <arguments>run build</arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The plugin cannot use the PATH, so an installed Node is linked to where the plugin would download one. -->
      <id>system-node</id>
      <activation>
        <file>
          <exists>/usr/lib/node_modules/npm/bin/npm-cli.js</exists>
        </file>
      </activation>
      <properties>
        <skip.installnodenpm>true</skip.installnodenpm>
        <node.dir>${project.build.directory}/system</node.dir>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <mkdir dir="${node.dir}/node"/>
                    <symlink link="${node.dir}/node/node" resource="/usr/bin/node" overwrite="true"/>
                    <symlink link="${node.dir}/node/node_modules" resource="/usr/lib/node_modules" overwrite="true"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
