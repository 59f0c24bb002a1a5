@import dev.lotwise.reports.internal.Charts
@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.Pair
@param Page page
!{var pairs = Pair.all(page);}
<section id="differences">
  <h2>Differences</h2>
  <p class="lead">
    Strategies are compared future by future (paired), so the luck that they share cancels out.
    @if(page.hasIntervals())
      A difference is clear when its interval leaves out zero.
      @if(pairs.size() > 1)
        The intervals are widened so that, in each column, all ${pairs.size()} hold together at 95%.
      @endif
    @endif
  </p>
  @template.parts.chart("differences", "Total cost against " + page.entrants().get(0).name(), "Currency units, below zero is cheaper", Charts.differences(page))
  <div class="scroll" role="region" aria-label="Paired differences" tabindex="0">
    <table class="pairs">
      <thead><tr>
        <th scope="col">Strategy</th>
        <th scope="col" class="words">Against</th>
        <th scope="col">Total cost</th>
        <th scope="col" class="words">In cost it is</th>
        <th scope="col">Fill rate, % points</th>
      </tr></thead>
      <tbody>
        @for(var pair : pairs)
          <tr>
            <th scope="row">@template.parts.name(pair.strategy())</th>
            <td class="words">@template.parts.name(pair.baseline())</td>
            <td>@template.parts.figure(Pair.signed(pair.cost()))</td>
            <td class="words">${pair.reading()}</td>
            <td>@template.parts.figure(Pair.signed(pair.fillRate()))</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
</section>
