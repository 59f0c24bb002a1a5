@import dev.lotwise.experiments.Metric
@import dev.lotwise.experiments.internal.Figure
@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.Stress
@param Page page
!{var all = Stress.prices(page);}
@if(!all.isEmpty())
<section id="price-of-robustness">
  <h2>Price of robustness</h2>
  <p class="lead">
    The same strategy planned under other budgets, and simulated on the same futures.
    Each guarantee holds within its own set, and is subject to the strategy’s warnings. A strategy that re-plans has none.
  </p>
  @for(var priced : all)
    <h3>@template.parts.name(priced.entrant())</h3>
    <div class="scroll" role="region" aria-label="Price of robustness of ${priced.entrant().name()}" tabindex="0">
      <table>
        <thead><tr>
          <th scope="col">Demand budget</th>
          <th scope="col">Time budget</th>
          <th scope="col">Guaranteed cost</th>
          <th scope="col">Cost at the means</th>
          <th scope="col">Simulated cost</th>
          <th scope="col">Fill rate</th>
          <th scope="col">Worst alpha</th>
        </tr></thead>
        <tbody>
          @for(var price : priced.prices())
            <tr>
              <th scope="row">${price.demandBudget()}</th>
              <td>${price.timeBudget()}</td>
              @if(price.costAtMeans() == null)
                <td colspan="5">No feasible plan was found</td>
              @else
                <td>@template.parts.figure(Figure.plain(price.guaranteedCost()))@if(price.guaranteedCost() != null && !price.optimal()) <small>not proven least</small>@endif</td>
                <td>@template.parts.figure(Figure.plain(price.costAtMeans()))</td>
                <td>@template.parts.figure(Figure.amount(price.metrics().get(Metric.TOTAL_COST)))</td>
                <td>@template.parts.figure(Figure.share(price.metrics().get(Metric.FILL_RATE)))</td>
                <td>@template.parts.figure(Figure.share(price.metrics().get(Metric.WORST_ALPHA)))</td>
              @endif
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endfor
</section>
@endif
