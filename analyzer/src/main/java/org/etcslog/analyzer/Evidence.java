package org.etcslog.analyzer;

import org.etcslog.decoder.Event;

/** A record, and what it shows. The event has the file, offset or line, time and values. */
public record Evidence(Text statement, Event event) {}
