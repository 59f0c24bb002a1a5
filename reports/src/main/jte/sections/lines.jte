@import dev.lotwise.experiments.Metric
@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.Tables
@param Page page
<section id="lines">
  <h2>Lines</h2>
  <p class="lead">Overtime is the time that a line works beyond its capacity, summed over all periods, in the study’s time unit.</p>
  @template.parts.table(page, "Overtime by line", "Overtime", Tables.lines(page, Metric.OVERTIME))
  <details>
    <summary>Overtime cost and setups by line</summary>
    @template.parts.table(page, "Overtime cost by line", "Overtime cost", Tables.lines(page, Metric.OVERTIME_COST))
    @template.parts.table(page, "Setups by line", "Number of setups", Tables.lines(page, Metric.SETUPS))
  </details>
</section>
