package org.msgames.dsl.ui.editor;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IAnnotationModelFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.msgames.dsl.ui.project.Markers;

/** Keeps the saved model's problems out of its editor, which shows those of the text as it is typed. */
public final class MarkerFilter implements IAnnotationModelFactory {
    @Override
    public IAnnotationModel createAnnotationModel(IPath location) {
        IFile file = FileBuffers.getWorkspaceFileAtLocation(location);
        if (file == null) {
            return new AnnotationModel();
        }
        return new ResourceMarkerAnnotationModel(file) {
            @Override
            protected boolean isAcceptable(IMarker marker) {
                String type = MarkerUtilities.getMarkerType(marker);
                return super.isAcceptable(marker) && !Markers.MODEL.equals(type) && !Markers.DATA.equals(type);
            }
        };
    }
}
