<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.msgames</groupId><artifactId>org.msgames.parent</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.msgames.cli</artifactId>
  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.msgames</groupId><artifactId>org.msgames.dsl</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.msgames</groupId><artifactId>org.msgames.solver</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>ecj</artifactId></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
        <executions><execution><phase>package</phase><goals><goal>shade</goal></goals></execution></executions>
        <configuration>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <outputFile>${project.build.directory}/msgames.jar</outputFile>
          <filters><filter><artifact>*:*</artifact><excludes>
            <exclude>META-INF/*.SF</exclude><exclude>META-INF/*.RSA</exclude><exclude>META-INF/*.DSA</exclude><exclude>**/module-info.class</exclude>
          </excludes></filter></filters>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"><mainClass>org.msgames.cli.Main</mainClass></transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>plugin.properties</resource></transformer>
          </transformers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
