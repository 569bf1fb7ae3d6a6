package org.etcslog.cli.internal;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.nio.file.Path;
import javax.swing.JFileChooser;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.etcslog.decoder.InputException;

/** Asks for the day's folder in a window, as after a double click on the launcher. */
final class FolderDialog {
    private FolderDialog() {}

    static Path ask() {
        try {
            UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
            JFileChooser chooser = new JFileChooser();
            chooser.setDialogTitle("etcslog: the folder of a test day");
            chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
            if (chooser.showOpenDialog(null) == JFileChooser.APPROVE_OPTION) {
                return chooser.getSelectedFile().toPath();
            }
        } catch (HeadlessException
                | AWTError
                | LinkageError
                | ReflectiveOperationException
                | UnsupportedLookAndFeelException e) {
            // With no screen to ask on, the folder must be named.
        }
        throw InputException.of("open", "no folder was given", "name it, as in 'etcslog open test-day'");
    }
}
