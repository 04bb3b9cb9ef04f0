package org.msgames.dsl.ui.launch;

import java.util.List;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.console.ConsoleColorProvider;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.ui.console.IOConsoleOutputStream;

/** Connects a run's console so that writing does not bring it to the front. */
public final class QuietConsole extends ConsoleColorProvider {
    @Override
    public void connect(IProcess process, IConsole opened) {
        super.connect(process, opened);
        // The Equilibrium view shows all this too, and the Console, often in the same stack, would cover it.
        for (String id :
                List.of(IDebugUIConstants.ID_STANDARD_OUTPUT_STREAM, IDebugUIConstants.ID_STANDARD_ERROR_STREAM)) {
            IOConsoleOutputStream stream = opened.getStream(id);
            if (stream != null) {
                stream.setActivateOnWrite(false);
            }
        }
    }
}
