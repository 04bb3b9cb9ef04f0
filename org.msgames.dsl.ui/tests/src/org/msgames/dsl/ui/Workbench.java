package org.msgames.dsl.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Helps tests that run on the UI thread. As an extension, it fails a test that leaves a warning or an error in the Error
 * Log, and removes the test's editors and projects.
 */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(Long.getLong("msgames.patience", 60));
    private static final AtomicInteger PROJECTS = new AtomicInteger();

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.WARNING | IStatus.ERROR)) {
            logged.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        logged.clear();
        Platform.addLogListener(listener);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            page().closeAllEditors(false);
            for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                project.delete(true, true, null);
            }
            dispatch();
        } finally {
            Platform.removeLogListener(listener);
        }
        assertEquals(List.of(), logged, "the Error Log");
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** A new plain project, with a space in its name. */
    public static IProject project() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("test " + PROJECTS.incrementAndGet());
        project.create(null);
        project.open(null);
        return project;
    }

    /** Writes or replaces a file, and makes its folders. */
    public static IFile file(IProject project, String path, String text) throws CoreException {
        IFile file = project.getFile(path);
        InputStream bytes = new ByteArrayInputStream(text.getBytes(UTF_8));
        if (file.exists()) {
            file.setContents(bytes, true, false, null);
        } else {
            makeFolders(file.getParent());
            file.create(bytes, true, null);
        }
        return file;
    }

    private static void makeFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            makeFolders(folder.getParent());
            folder.create(true, true, null);
        }
    }

    public static String read(IFile file) throws Exception {
        try (InputStream in = file.getContents(true)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    public static IEditorPart open(IFile file) throws CoreException {
        return IDE.openEditor(page(), file);
    }

    /** Runs the event loop until the condition holds. */
    public static void await(String what, Callable<Boolean> condition) throws Exception {
        if (!holdsInTime(condition)) {
            fail("waited in vain for " + what);
        }
    }

    /** Runs the event loop until the value is the expected one. */
    public static <T> void awaitEquals(T expected, Callable<T> actual) throws Exception {
        if (!holdsInTime(() -> Objects.equals(expected, actual.call()))) {
            assertEquals(expected, actual.call());
        }
    }

    private static boolean holdsInTime(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (System.nanoTime() - start > PATIENCE) {
                return false;
            }
            dispatch();
            Thread.sleep(10);
        }
        return true;
    }

    /** Handles the events that are waiting. */
    public static void dispatch() {
        boolean more = true;
        for (int i = 0; more && i < 1000; i++) {
            more = Display.getCurrent().readAndDispatch();
        }
    }

    /** The controls of a type at or beneath a control, in tab order. */
    public static <T extends Control> List<T> controls(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            for (Control child : composite.getChildren()) {
                found.addAll(controls(child, type));
            }
        }
        return found;
    }
}
