package dev.lotwise.experiments;

import dev.lotwise.rollinghorizon.Replan;
import org.jspecify.annotations.Nullable;

/**
 * A named way of running the plant.
 *
 * @param replan null to plan once and follow that plan
 */
public record Strategy(String name, Method method, @Nullable Replan replan) {}
