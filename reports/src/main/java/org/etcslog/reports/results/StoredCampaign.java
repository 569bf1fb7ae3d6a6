package org.etcslog.reports.results;

import java.nio.file.Path;
import org.etcslog.analyzer.CampaignPlan;
import org.jspecify.annotations.Nullable;

/**
 * The campaign that a folder belongs to.
 *
 * @param file its path from result.json, so that later evaluations into the folder find it
 */
public record StoredCampaign(@Nullable String file, CampaignPlan plan) {
    public static StoredCampaign of(CampaignPlan plan, Path folder) {
        Path file = plan.file();
        return new StoredCampaign(file == null ? null : StoredInput.relative(folder, file), plan);
    }

    public @Nullable Path locate(Path folder) {
        return file == null ? null : StoredInput.resolve(folder, file);
    }
}
