package dev.lotwise.experiments;

import dev.lotwise.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A strategy's first plan.
 *
 * @param certificate null unless the strategy asks for one
 */
public record CertifiedPlan(Plan plan, @Nullable Certificate certificate) {}
