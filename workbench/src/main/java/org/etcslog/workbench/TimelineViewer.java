package org.etcslog.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.etcslog.workbench.internal.view.PageFiles;
import org.etcslog.workbench.internal.view.PageJson;
import org.etcslog.workbench.internal.view.TimelineRoutes;
import org.etcslog.workbench.web.WebReply;
import org.etcslog.workbench.web.WebRequest;

/** The workbench's timeline by itself, read-only and in UTC, to be served below any path that ends in a slash. */
public final class TimelineViewer implements AutoCloseable {
    private final String name;
    private final TimelineRoutes routes;

    /** It takes the timeline over, and serves no file outside {@code folder}. */
    public TimelineViewer(String name, Timeline timeline, Path folder) {
        this.name = name;
        routes = new TimelineRoutes(timeline, folder);
    }

    public WebReply answer(WebRequest request) throws IOException {
        WebReply reply = request.path().equals("/api/day")
                ? PageJson.reply(200, routes.outline(name, ZoneOffset.UTC, request))
                : routes.answer(request, ZoneOffset.UTC);
        reply = reply == null ? PageFiles.answer(request) : reply;
        if (reply == null) {
            throw InputException.of(request.path(), "there is no such page", "search again");
        }
        return reply;
    }

    @Override
    public void close() {
        routes.timeline().close();
    }
}
