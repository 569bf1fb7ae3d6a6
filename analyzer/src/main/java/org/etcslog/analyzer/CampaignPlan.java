package org.etcslog.analyzer;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign is to show, and of what.
 *
 * @param cases the ids of those that are required; empty if the campaign does not say
 * @param file where it is stated
 */
public record CampaignPlan(
        String name,
        @Nullable String vehicle,
        @Nullable String software,
        @Nullable String line,
        List<String> cases,
        @JsonIgnore @Nullable Path file) {}
