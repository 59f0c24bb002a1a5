package dev.lotwise.experiments;

import dev.lotwise.lotsizing.Recourse;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Uncertain;
import dev.lotwise.stochastic.Certification;
import dev.lotwise.stochastic.DemandScenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where the figures of a certificate would not mean what they say. */
final class CertificateRefusals {
  /** Beyond it, hindsight would take thousands of searches to reach the tail. */
  private static final double HIGHEST_LEVEL = 0.99;

  private CertificateRefusals() {}

  static List<String> of(Method.TwoStage method, Plant plant, Forecast forecast) {
    Certification work = method.certificate();
    if (work == null) {
      return List.of();
    }
    List<String> refusals = new ArrayList<>();
    plant.items().stream()
        .flatMap(item -> of(method, item, forecast.of(item.id())).stream())
        .findFirst()
        .ifPresent(refusals::add);
    if (method.scenarios().whole() instanceof DemandScenarios.Supplied) {
      if (!work.equals(Certification.DEFAULT)) {
        refusals.add("batches of supplied scenarios, over which it is exact. Leave them out.");
      }
    } else if (method.risk().weight() > 0 && method.risk().level() > HIGHEST_LEVEL) {
      refusals.add("a risk level above " + HIGHEST_LEVEL + ". Lower the level.");
    }
    return refusals.stream().map(what -> "A certificate is not supported with " + what).toList();
  }

  private static Optional<String> of(Method.TwoStage method, Item item, Uncertain demand) {
    if (!item.service().isEmpty()) {
      return Optional.of(
          "the service target of %s: plans that reach different service cannot be compared on cost."
                  .formatted(item.id())
              + " Give a shortage cost instead, or leave out the certificate.");
    }
    if (!varies(method.scenarios().whole(), item, demand)) {
      return Optional.empty();
    }
    if (item.mustBeCovered()) {
      return Optional.of(
          "the free shortages of %s. Give it a backlogCost, or leave out the certificate."
              .formatted(item.id()));
    }
    return item.shortage().isLost() && method.recourse() != Recourse.QUANTITIES
        ? Optional.of(
            "the lost sales of %s, which fixed quantities only approximate. Use recourse:"
                    .formatted(item.id())
                + " quantities, or leave out the certificate.")
        : Optional.empty();
  }

  private static boolean varies(DemandScenarios scenarios, Item item, Uncertain demand) {
    return scenarios instanceof DemandScenarios.Supplied supplied
        ? supplied.scenarios().stream()
            .anyMatch(scenario -> !demand.mean().equals(scenario.get(item.id())))
        : demand.isRandom();
  }
}
