package org.msgames.dsl.ui.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.IRegion;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.ui.Plugin;
import org.msgames.solver.Problem;

/** Puts the problems of saved files into the Problems view. */
public final class Markers {
    /** Faults in a model's text. */
    public static final String MODEL = Plugin.ID + ".modelProblem";

    /** Faults that loading the data finds, on the data file or on the model. */
    public static final String DATA = Plugin.ID + ".dataProblem";

    /** Why a valid model has no class in src-gen. */
    public static final String GENERATION = Plugin.ID + ".generationProblem";

    /** The attribute that holds the path of the model whose check made a marker. */
    private static final String OWNER = "model";

    private static final int MOST_PER_MODEL = 200;

    /** A marker's attribute holds at most 65,535 bytes. */
    private static final int LONGEST_MESSAGE = 4000;

    private Markers() {}

    /** Replaces the markers of one type that a model's check has made, wherever they are. */
    static void replace(IFile model, String type, String text, List<Problem> problems) throws CoreException {
        ICoreRunnable update = monitor -> {
            remove(model, type);
            if (!model.exists()) {
                return;
            }
            Places places = new Places(text);
            // Without the builder, nothing would keep them true after a restart.
            boolean lasting = Nature.isOn(model.getProject());
            for (Problem problem : problems.subList(0, Math.min(problems.size(), MOST_PER_MODEL))) {
                create(model, type, places, problem, lasting);
            }
        };
        model.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    }

    private static void remove(IFile model, String type) throws CoreException {
        if (model.exists()) {
            model.deleteMarkers(type, false, IResource.DEPTH_ZERO);
        }
        if (type.equals(DATA)) {
            removeOwned(model.getWorkspace().getRoot(), model);
        }
    }

    static void clear(IProject project) throws CoreException {
        project.deleteMarkers(MODEL, false, IResource.DEPTH_INFINITE);
        project.deleteMarkers(GENERATION, false, IResource.DEPTH_INFINITE);
        for (IFile model : ModelFiles.in(project)) {
            remove(model, DATA);
        }
    }

    private static void removeOwned(IResource root, IFile model) throws CoreException {
        for (IMarker marker : root.findMarkers(DATA, false, IResource.DEPTH_INFINITE)) {
            if (marker.getAttribute(OWNER, "").equals(model.getFullPath().toString())) {
                marker.delete();
            }
        }
    }

    private static void create(IFile model, String type, Places places, Problem problem, boolean lasting)
            throws CoreException {
        IFile data = dataFile(model, problem);
        String message = data == null ? message(problem) : problem.message();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(OWNER, model.getFullPath().toString());
        attributes.put(IMarker.TRANSIENT, !lasting);
        attributes.put(IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
        if (data == null) {
            IRegion region = places.region(problem.origin());
            attributes.put(IMarker.LINE_NUMBER, Math.max(1, problem.origin().line()));
            attributes.put(IMarker.CHAR_START, region.getOffset());
            attributes.put(IMarker.CHAR_END, region.getOffset() + region.getLength());
            model.createMarker(type, attributes);
        } else {
            attributes.put(IMarker.LINE_NUMBER, problem.place().line());
            attributes.put(IMarker.LOCATION, "line " + problem.place().line() + ", read by " + model.getName());
            data.createMarker(type, attributes);
        }
    }

    /** The workspace's file that has the faulty line, if the fault is on a line of data. */
    private static @Nullable IFile dataFile(IFile model, Problem problem) {
        Path folder = ModelFiles.folder(model);
        if (folder == null || problem.place().isInModel() || problem.place().line() == 0) {
            return null;
        }
        try {
            return ModelFiles.at(folder.resolve(problem.place().file()));
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** The message to show in the model, which says where in the data the fault is. */
    public static String message(Problem problem) {
        if (problem.place().isInModel()) {
            return problem.message();
        }
        int line = problem.place().line();
        return problem.place().file() + (line > 0 ? ", line " + line : "") + ": " + problem.message();
    }
}
