package org.etcslog.samples.internal.story;

import java.util.List;
import java.util.Map;

/**
 * One run, with fragments and a variant's edits worked in.
 *
 * @param site the site parameters for the run sheet, each with its unit
 */
public record Story(String caseId, Start start, List<Beat> beats, Map<String, String> site) {}
