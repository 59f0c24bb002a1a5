@import dev.lotwise.reports.internal.Charts
@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.Tables
@param Page page
<section id="summary">
  <h2>Cost and service</h2>
  <p class="lead">
    What each strategy costs and how well it serves, over all items. A dash means that a measure does not apply, or had nothing to measure.
    <span class="scripted">In the charts a bar is a 95% interval, a hollow dot marks a strategy that misses a target, and an axis need not start at zero.</span>
  </p>
  <div class="panels">
    @template.parts.chart("intervals", "Total cost", "Currency units, lower is better", Charts.costs(page))
    @if(page.hasService())
      @template.parts.chart("shares", "Fill rate", "% of demand, higher is better", Charts.fillRates(page))
    @endif
  </div>
  @template.parts.table(page, "Cost and service by strategy", "Measure", Tables.summary(page))
</section>
