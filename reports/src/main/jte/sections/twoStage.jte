@import dev.lotwise.reports.internal.Page
@import dev.lotwise.reports.internal.TwoStages
@param Page page
@if(!TwoStages.entrants(page).isEmpty())
<section id="two-stage">
  <h2>Two-stage plans</h2>
  @if(!TwoStages.plannedOnce(page).isEmpty())
    <h3>In sample and simulated</h3>
    <p class="lead">
      A plan tends to cost more in simulation than in its own sample, because it was fitted to those scenarios and its model lets the second stage see a whole scenario in advance.
    </p>
    @template.parts.table(page = page, title = "In-sample optimism", corner = "In-sample optimism", rows = TwoStages.optimismRows(page), shown = TwoStages.plannedOnce(page))
  @endif
  @if(!TwoStages.certified(page).isEmpty())
    <h3>Certificates</h3>
    <p class="lead">
      A certificate judges the first plan within its model, not in the simulated plant.
    </p>
    @template.parts.table(page = page, title = "Certificates", corner = "Certificate", rows = TwoStages.certificateRows(page), shown = TwoStages.certified(page))
    @if(!TwoStages.notes(page).isEmpty())
      <ul class="caution">
        @for(var note : TwoStages.notes(page))
          <li>${note}</li>
        @endfor
      </ul>
    @endif
  @endif
</section>
@endif
