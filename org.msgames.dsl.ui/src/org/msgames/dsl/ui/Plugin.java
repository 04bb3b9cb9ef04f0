package org.msgames.dsl.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The bundle's id, log and icons. */
public final class Plugin {
    public static final String ID = "org.msgames.dsl.ui";

    private Plugin() {}

    public static ILog log() {
        return Platform.getLog(Plugin.class);
    }

    /** The file icons/NAME.png. */
    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".png")
                .orElseThrow(() -> new IllegalArgumentException("no icon named " + name));
    }

    /** An icon that lives as long as the workbench. For the UI thread. */
    public static Image image(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = ID + "." + name;
        if (images.getDescriptor(key) == null) {
            images.put(key, icon(name));
        }
        return images.get(key);
    }
}
