package org.etcslog.workbench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.etcslog.reports.Reports;
import org.etcslog.workbench.internal.day.DaySite;
import org.etcslog.workbench.web.LoopbackServer;

/** Serves a test day's folder on 127.0.0.1 until it is closed. */
public final class Workbench implements AutoCloseable {
    /** The folder, inside the day's, that protocols are written to. */
    public static final String PROTOCOLS = "protocols";

    private final DaySite site;
    private final LoopbackServer server;

    private Workbench(DaySite site, LoopbackServer server) {
        this.site = site;
        this.server = server;
    }

    /** Returns at once, and reads the folder meanwhile. Port 0 takes a free one. */
    public static Workbench open(Path folder, DayReader reader, Reports.Options documents, int port)
            throws IOException {
        DaySite site = new DaySite(folder, folder.resolve(PROTOCOLS), reader, documents.withPdf(true));
        Workbench workbench = new Workbench(site, LoopbackServer.start(port, site));
        site.start();
        return workbench;
    }

    public URI address() {
        return server.address();
    }

    @Override
    public void close() {
        server.close();
        site.close();
    }
}
