@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.Tables
@param Page page
<section id="breakdown">
  <h2>Cost breakdown</h2>
  <p class="lead">Where the money goes. All bars share one scale. A kind of cost that no strategy pays is left out.</p>
  @template.parts.table(page, "Cost breakdown by strategy", "Cost", Tables.breakdown(page))
</section>
