package org.msgames.dsl.ui.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.msgames.dsl.ui.Workbench.awaitEquals;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.msgames.dsl.ui.Workbench;

@ExtendWith(Workbench.class)
class BuilderTest {
    private static final String MODEL = """
            game Pair
            level worker {
              agents from "people.csv"
              attribute skill
              action x in [0, 10]
              utility skill * x - x^2
            }
            """;

    private static IProject project() throws Exception {
        IProject project = Workbench.project();
        Nature.set(project, true);
        Workbench.file(project, "people.csv", "id,skill\nann,1\n");
        return project;
    }

    private static void build(IProject project) throws Exception {
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    }

    private static List<String> problems(IProject project) throws Exception {
        return Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getResource() instanceof IFile)
                .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .toList();
    }

    @Test
    void theClassFollowsItsModelAndGoesWithIt() throws Exception {
        IProject project = project();
        IFile model = Workbench.file(project, "pair.msgame", MODEL);
        build(project);
        assertTrue(Workbench.read(project.getFile("src-gen/games/Pair.java")).contains("package games;"));

        Workbench.file(project, "pair.msgame", MODEL.replace("Pair", "Duo"));
        build(project);
        assertFalse(project.getFile("src-gen/games/Pair.java").exists());
        assertTrue(project.getFile("src-gen/games/Duo.java").exists());

        model.delete(true, null);
        build(project);
        assertFalse(project.getFile("src-gen/games/Duo.java").exists());
    }

    @Test
    void aClassEditedByHandIsKept() throws Exception {
        IProject project = project();
        Workbench.file(project, "pair.msgame", MODEL);
        build(project);
        IFile java = project.getFile("src-gen/games/Pair.java");
        String edited = "// Mine.\n" + Workbench.read(java);
        Workbench.file(project, "src-gen/games/Pair.java", edited);

        Workbench.file(project, "pair.msgame", MODEL.replace("10", "20"));
        build(project);

        assertEquals(edited, Workbench.read(java));
        assertEquals(List.of("pair.msgame:1"), problems(project));
    }

    @Test
    void closedModelsAndTheirDataAreMarked() throws Exception {
        IProject project = project();
        Workbench.file(project, "pair.msgame", MODEL.replace("x^2", "y^2"));
        build(project);
        assertEquals(List.of("pair.msgame:6"), problems(project));

        Workbench.file(project, "pair.msgame", MODEL);
        Workbench.file(project, "people.csv", "id,skill\nann,1\nbob,NA\n");
        build(project);
        awaitEquals(List.of("people.csv:3"), () -> problems(project));

        Workbench.file(project, "people.csv", "id,skill\nann,1\nbob,2\n");
        awaitEquals(List.of(), () -> problems(project));
    }

    @Test
    void aModelIsReadInTheEncodingThatItWasSavedIn() throws Exception {
        IProject project = project();
        for (String charset : List.of("windows-1252", "UTF-16", "UTF-16LE")) {
            IFile model = project.getFile(charset + ".msgame");
            model.create(new ByteArrayInputStream("game Café".getBytes(charset)), true, null);
            assertEquals("game Café", ModelFiles.text(model), charset);
        }
    }
}
