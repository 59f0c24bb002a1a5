@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.Promises
@param Page page
<section id="promises">
  <h2>Promises</h2>
  <p class="lead">
    What each strategy’s first plan promised, beside what the simulation gave. Methods promise different kinds of cost, so compare strategies on the simulated one.
    A strategy that re-plans promises only its first window, and so has a promised cost only if that window is the whole horizon.
    Promised service is under <a href="#items">Items</a>.
  </p>
  @template.parts.table(page, "Promised and simulated figures", "Measure", Promises.rows(page))
</section>
