<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- A bundle that plays a new user, and the script that runs it in a bare Eclipse with msgames installed. It must come
       after the update site and the bare Eclipse in the list of modules. -->
  <parent><groupId>org.msgames</groupId><artifactId>org.msgames.eclipse</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>org.msgames.installtest</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties><skipTests>false</skipTests></properties>
  <build>
    <finalName>install-test</finalName>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.6.4</version>
        <executions>
          <execution>
            <phase>integration-test</phase><goals><goal>exec</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <executable>sh</executable>
              <arguments><argument>${project.basedir}/run.sh</argument></arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
