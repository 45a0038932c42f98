package org.comodulo.ui.view.dialogs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens a file in the program that the system has for it. AWT's Desktop cannot, as AWT is headless here. */
final class SystemViewer {
    /** A launcher that is still running after this long is showing the file. */
    private static final int PATIENCE_S = 3;

    private SystemViewer() {}

    static boolean open(Path file) {
        String system = System.getProperty("os.name", "");
        String path = file.toAbsolutePath().toString();
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", path)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", path);
        try {
            Process launcher = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            launcher.getOutputStream().close();
            return !launcher.waitFor(PATIENCE_S, TimeUnit.SECONDS) || launcher.exitValue() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
