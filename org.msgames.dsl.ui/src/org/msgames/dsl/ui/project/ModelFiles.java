package org.msgames.dsl.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;

/** Finds and reads the models in the workspace. */
public final class ModelFiles {
    public static final String EXTENSION = "msgame";

    private ModelFiles() {}

    /** Derived files do not count: the Java builder copies models into its output folder. */
    public static boolean isModel(IResource resource) {
        return resource instanceof IFile
                && EXTENSION.equalsIgnoreCase(resource.getFileExtension())
                && !resource.isDerived(IResource.CHECK_ANCESTORS);
    }

    public static List<IFile> in(IContainer container) throws CoreException {
        List<IFile> models = new ArrayList<>();
        container.accept(resource -> {
            if (resource instanceof IFile file && isModel(file)) {
                models.add(file);
            }
            return true;
        });
        return models;
    }

    /** The saved text, as an editor would show it. */
    public static String text(IFile file) throws CoreException {
        try (InputStream in = file.getContents(true)) {
            String text = new String(in.readAllBytes(), file.getCharset());
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read " + file.getFullPath() + ": " + e.getMessage(), e));
        }
    }

    /** What a model's paths are relative to; null where the model is not on a local disk. */
    public static @Nullable Path folder(IFile model) {
        IPath location = model.getLocation();
        return location == null ? null : location.toPath().getParent();
    }

    /** The workspace's file at a location, if it has one. */
    public static @Nullable IFile at(Path location) {
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(location.normalize()));
        return file != null && file.exists() ? file : null;
    }

    /** Makes the folder, and those above it, where they are missing. */
    public static void makeFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            makeFolders(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
