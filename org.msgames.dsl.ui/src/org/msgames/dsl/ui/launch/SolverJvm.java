package org.msgames.dsl.ui.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;

/**
 * How to start the command line: Eclipse's own Java, on the installed bundle that holds the command line whole.
 *
 * @param bundle a jar, or a folder where the bundle was unpacked
 * @param flags those that the bundle asks of every launcher
 */
record SolverJvm(Path java, Path bundle, List<String> flags) {
    private static final String BUNDLE = "org.msgames.cli";
    private static final AtomicBoolean ARCHIVING = new AtomicBoolean();

    static SolverJvm find() throws CoreException {
        Bundle bundle = Platform.getBundle(BUNDLE);
        URL options = bundle == null ? null : bundle.getEntry("org/msgames/cli/jvm.options");
        if (options == null) {
            throw new CoreException(Status.error("The bundle " + BUNDLE + " is missing. Install msgames again."));
        }
        String executable = Platform.OS_WIN32.equals(Platform.getOS()) ? "java.exe" : "java";
        try (InputStream stream = options.openStream()) {
            File file = FileLocator.getBundleFileLocation(bundle)
                    .orElseThrow(() -> new IOException("it is not on this computer's disk"));
            return new SolverJvm(
                    Path.of(System.getProperty("java.home"), "bin", executable),
                    file.toPath().toAbsolutePath(),
                    new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                            .toList());
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read the bundle " + BUNDLE + ": " + e.getMessage(), e));
        }
    }

    /** The words before the command line's own. An empty heap leaves its size to the flags. */
    List<String> command(String heap) {
        List<String> words = new ArrayList<>(List.of(java.toString()));
        words.addAll(flags);
        if (archive().toFile().length() > 0) {
            words.add("-XX:SharedArchiveFile=" + archive());
        }
        if (!heap.isEmpty()) {
            words.add("-Xmx" + heap);
        }
        words.addAll(List.of("-cp", bundle.toString(), "org.msgames.cli.Main"));
        return words;
    }

    /** Has the class-data archive made in the background, once, so that later runs start sooner. */
    void prepareQuickStarts() {
        Path archive = archive();
        if (Files.exists(archive) || !Files.isRegularFile(bundle) || ARCHIVING.getAndSet(true)) {
            return;
        }
        try {
            Folders.delete(archives());
            Files.createDirectories(archives());
            new ProcessBuilder(
                            java.toString(),
                            "-cp",
                            bundle.toString(),
                            "org.msgames.cli.ClassArchive",
                            archive.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            Platform.getLog(SolverJvm.class).info("Runs will start without a class-data archive.", e);
        }
    }

    /** An archive serves one Java and one jar. */
    private Path archive() {
        int id = Objects.hash(
                java.toString(),
                Runtime.version().toString(),
                bundle.toString(),
                bundle.toFile().lastModified());
        return archives().resolve("classes-" + Integer.toHexString(id) + ".jsa");
    }

    private static Path archives() {
        return Folders.state().resolve("archives");
    }
}
