package dev.redoubt.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first promise: a program or a script that was written against a release keeps working. */
class ProgramsKeepWorkingTest {
    private static final String RELEASES = "dev.redoubt.compatibility.Release#all";

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theJavaApiHasOnlyGrown(Release release) throws IOException {
        assertThat(JavaApi.breaks(release.listing("api"), JavaApi.of(Release.ROOT.resolve("bundles"))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theCommandsHaveOnlyGrown(Release release) throws IOException {
        assertThat(Commands.breaks(release.listing("commands"), Commands.current()))
                .isEmpty();
    }

    /** The stored runs have the other statuses. */
    @ParameterizedTest
    @MethodSource(RELEASES)
    void aStoppedRunExitsWithThree(Release release, @TempDir Path out) {
        assertThat(new SavedStudy(release).stop(out).status()).isEqualTo(3);
    }
}
