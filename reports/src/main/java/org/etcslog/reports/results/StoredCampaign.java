package org.etcslog.reports.results;

import java.nio.file.Path;
import org.etcslog.analyzer.CampaignPlan;
import org.etcslog.analyzer.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * The campaign that a folder belongs to.
 *
 * @param file its path from result.json, so that later evaluations into the folder find it
 */
public record StoredCampaign(@Nullable String file, CampaignPlan plan) {
    /** Null without a campaign. An anonymised result shows no path. */
    public static @Nullable StoredCampaign of(Evaluation evaluation, Path folder) {
        CampaignPlan plan = evaluation.campaign();
        if (plan == null) {
            return null;
        }
        Path file = evaluation.anonymised() ? null : plan.file();
        return new StoredCampaign(file == null ? null : StoredInput.relative(folder, file), plan);
    }

    public @Nullable Path locate(Path folder) {
        return file == null ? null : StoredInput.resolve(folder, file);
    }
}
