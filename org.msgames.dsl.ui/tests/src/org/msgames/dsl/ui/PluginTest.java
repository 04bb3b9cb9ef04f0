package org.msgames.dsl.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;

@ExtendWith(Workbench.class)
class PluginTest {
    @Test
    void modelsAreUtf8WhateverTheProjectSays() throws Exception {
        IFile model = Workbench.file(Workbench.project(), "a.msgame", "game β");
        model.getProject().setDefaultCharset("ISO-8859-1", null);
        assertEquals("UTF-8", model.getCharset());
    }

    @Test
    void everyClassAndIconOfAnExtensionIsInTheBundle() throws Exception {
        for (IExtension extension : Platform.getExtensionRegistry().getExtensions(Plugin.ID)) {
            checkReferences(extension.getConfigurationElements());
        }
    }

    private static void checkReferences(IConfigurationElement[] elements) throws ClassNotFoundException {
        Bundle bundle = Platform.getBundle(Plugin.ID);
        for (IConfigurationElement element : elements) {
            for (String name : element.getAttributeNames()) {
                String value = element.getAttribute(name);
                if (value.startsWith("icons/")) {
                    assertNotNull(bundle.getEntry(value), value);
                } else if (value.matches("org\\.msgames\\.dsl\\.ui\\.([a-z]+\\.)?[A-Z][\\w$]*(:.*)?")) {
                    bundle.loadClass(value.split(":")[0]);
                }
            }
            checkReferences(element.getChildren());
        }
    }
}
