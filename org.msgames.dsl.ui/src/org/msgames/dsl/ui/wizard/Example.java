package org.msgames.dsl.ui.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.ui.Plugin;
import org.msgames.dsl.ui.project.ModelFiles;

/**
 * A model that the wizards offer.
 *
 * @param name its file's name, without the extension
 * @param data the files that it reads, by their paths from the model's folder
 */
record Example(String name, String text, Map<String, URL> data) {
    private static final String FOLDER = "/examples/";
    private static final String SUFFIX = "." + ModelFiles.EXTENSION;

    /** The least that shows a game with two levels. */
    static Example starter() {
        URL file = Objects.requireNonNull(Example.class.getResource("starter" + SUFFIX));
        return new Example("starter", new String(read(file), UTF_8), Map.of());
    }

    /** The project's examples, which the build packs into the bundle. */
    static List<Example> all() {
        Map<String, URL> files = new TreeMap<>();
        for (URL entry : Collections.list(Platform.getBundle(Plugin.ID).findEntries(FOLDER, "*.*", true))) {
            files.put(entry.getPath().substring(FOLDER.length()), entry);
        }
        List<Example> examples = new ArrayList<>();
        files.forEach((path, file) -> {
            if (path.endsWith(SUFFIX) && !path.contains("/")) {
                String text = new String(read(file), UTF_8);
                Map<String, URL> data = new TreeMap<>(files);
                data.keySet().removeIf(other -> !text.contains('"' + other + '"'));
                examples.add(new Example(path.substring(0, path.length() - SUFFIX.length()), text, data));
            }
        });
        return examples;
    }

    /** The comment that the model begins with. */
    String description() {
        return text.lines()
                .takeWhile(line -> line.startsWith("//"))
                .map(line -> line.substring(2).strip())
                .collect(Collectors.joining(" "))
                .replace(" Shows:", "\n\nShows:");
    }

    String fileName() {
        return name + SUFFIX;
    }

    /** The same model under another name, which its game takes too, so that a copy gets a class of its own. */
    Example named(String newName) {
        if (newName.equals(name)) {
            return this;
        }
        String game = Arrays.stream(newName.split("[^\\p{L}0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toString(Character.toUpperCase(word.codePointAt(0)))
                        + word.substring(word.offsetByCodePoints(0, 1)))
                .collect(Collectors.joining());
        String valid = game.matches("\\p{L}.*") ? game : "Game" + game;
        return new Example(newName, text.replaceFirst("(?m)^game \\S+", "game " + valid), data);
    }

    /** A file in the folder that has the path of one of this model's data files, and other contents. */
    @Nullable
    IFile clashIn(IContainer folder) {
        for (Map.Entry<String, URL> entry : data.entrySet()) {
            IFile file = folder.getFile(IPath.forPosix(entry.getKey()));
            if (file.exists() && !holds(file, read(entry.getValue()))) {
                return file;
            }
        }
        return null;
    }

    private static boolean holds(IFile file, byte[] bytes) {
        try (InputStream in = file.getContents(true)) {
            return Arrays.equals(bytes, in.readNBytes(bytes.length + 1));
        } catch (IOException | CoreException unreadable) {
            return false;
        }
    }

    /** Writes the model and those of its data files that are missing. Replaces nothing. */
    IFile copyTo(IContainer folder) throws CoreException {
        IFile clash = clashIn(folder);
        if (clash != null) {
            throw new CoreException(Status.error(describeClash(clash)));
        }
        for (Map.Entry<String, URL> entry : data.entrySet()) {
            IFile file = folder.getFile(IPath.forPosix(entry.getKey()));
            if (!file.exists()) {
                create(file, read(entry.getValue()));
            }
        }
        IFile model = folder.getFile(IPath.forPosix(fileName()));
        create(model, text.getBytes(UTF_8));
        return model;
    }

    static String describeClash(IFile clash) {
        return "This example reads " + clash.getProjectRelativePath()
                + ", but a different file of that name exists. Choose another folder.";
    }

    private static void create(IFile file, byte[] bytes) throws CoreException {
        ModelFiles.makeFolders(file.getParent());
        file.create(new ByteArrayInputStream(bytes), false, null);
    }

    private static byte[] read(URL file) {
        try (InputStream in = file.openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
