package org.msgames.dsl.ui.project;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;

/** Reads from a workspace event which files have come, gone or changed their contents. */
public final class Changes {
    private static final int CONTENTS = IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.ENCODING;

    private Changes() {}

    public static Set<Path> locations(IResourceChangeEvent event) {
        Set<Path> locations = new HashSet<>();
        collect(event.getDelta(), locations);
        return locations;
    }

    private static void collect(IResourceDelta delta, Set<Path> locations) {
        if (delta.getResource() instanceof IFile file && matters(delta)) {
            IPath location = file.getLocation();
            if (location != null) {
                locations.add(location.toPath());
            }
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, locations);
        }
    }

    static boolean touches(IResourceChangeEvent event, IFile file) {
        IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
        return delta != null && matters(delta);
    }

    private static boolean matters(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CONTENTS) != 0;
    }
}
