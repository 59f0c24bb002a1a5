@import dev.lotwise.reports.internal.Charts
@import dev.lotwise.reports.internal.Page
@param Page page
<section id="trade-off" class="scripted">
  <h2>Cost against service</h2>
  <p class="lead">
    Lower and further right is better. A hollow dot misses a service target, which one item can do even when the overall fill rate is high.
  </p>
  @template.parts.chart("tradeOff", "Total cost, in currency units", "Fill rate, % of demand", Charts.tradeOff(page))
  <p class="legend">
    @for(var entrant : page.entrants())
      @template.parts.name(entrant)
    @endfor
  </p>
</section>
