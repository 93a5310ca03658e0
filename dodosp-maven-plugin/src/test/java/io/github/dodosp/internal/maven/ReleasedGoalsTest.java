package io.github.dodosp.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A POM that was written for a release keeps working. Add to this list, and take nothing from it. */
class ReleasedGoalsTest {
    private static final List<String> COMMON = List.of(
            "sourceDirectory",
            "includes",
            "excludes",
            "outputDirectory",
            "from",
            "timeLimit",
            "failOnUndecided",
            "skip");

    @ParameterizedTest
    @CsvSource({"check, validate,", "generate, generate-resources, formats", "update,,", "size,,"})
    void aGoalKeepsItsPhaseParametersAndProperties(String goal, String phase, String own) throws Exception {
        MojoDescriptor mojo;
        try (var descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            mojo = new PluginDescriptorBuilder().build(descriptor).getMojo(goal);
        }
        assertThat(mojo.getFullGoalName()).isEqualTo("dodosp:" + goal);
        assertThat(mojo.getPhase()).isEqualTo(phase);
        assertThat(mojo.isThreadSafe()).isTrue();
        assertThat(mojo.getParameters()).noneMatch(Parameter::isRequired);
        List<String> names = new ArrayList<>(COMMON);
        if (own != null) {
            names.add(own);
        }
        for (String name : names) {
            assertThat(mojo.getParameterMap().get(name))
                    .as(name)
                    .extracting(Parameter::getExpression)
                    .isEqualTo("${dodosp." + name + "}");
        }
    }
}
