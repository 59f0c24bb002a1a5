@import dev.lotwise.experiments.internal.Figure
@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.Stress
@param Page page
!{var cases = Stress.worstCases(page);}
@if(!cases.isEmpty())
<section id="worst-cases">
  <h2>Worst cases</h2>
  <p class="lead">
    The one scenario within a set in which a strategy’s first plan, followed to the end, costs the most.
    A robust plan’s promised cost can be higher, as it adds up each period’s own worst.
    The scenarios are in worst-case.csv, for <code>lotwise replay</code>.
  </p>
  <div class="scroll" role="region" aria-label="Worst cases" tabindex="0">
    <table class="pairs">
      <thead><tr>
        <th scope="col">Strategy</th>
        <th scope="col" class="words">Set</th>
        <th scope="col">Cost at the means</th>
        <th scope="col">Worst cost</th>
        <th scope="col" class="words">That figure is</th>
      </tr></thead>
      <tbody>
        @for(var row : cases)
          <tr>
            <th scope="row">@template.parts.name(row.entrant())</th>
            <td class="words">${row.worst().set()}</td>
            <td>${Figure.exact(row.worst().costAtMeans())}</td>
            <td>${row.cost()}</td>
            <td class="words">${row.standing()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  @for(var row : cases)
    <details open="${cases.size() == 1}">
      <summary>The worst scenario for @template.parts.name(row.entrant())</summary>
      <div class="scroll" role="region" aria-label="Worst scenario for ${row.entrant().name()}" tabindex="0">
        <table>
          <thead><tr><th scope="col">What strays</th><th scope="col">Period</th><th scope="col">Value</th><th scope="col">Mean</th></tr></thead>
          <tbody>
            @for(var value : row.strays())
              <tr>
                <th scope="row">${Stress.label(value.quantity())}</th>
                <td>${value.quantity().period()}</td>
                <td>${Figure.exact(value.value())}</td>
                <td>${Figure.exact(value.mean())}</td>
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
      <p class="hint">${row.omitted() > 0 ? "For the other " + Figure.count(row.omitted(), "value") + ", see worst-case.csv." : "Everything else is at its mean."}</p>
    </details>
  @endfor
</section>
@endif
