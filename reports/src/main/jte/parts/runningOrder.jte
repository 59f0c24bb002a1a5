@import dev.lotwise.reports.internal.PlanGrid
@import dev.lotwise.reports.internal.RunningOrder
@param PlanGrid grid
!{var lines = RunningOrder.of(grid.strategy(), grid.periods());}
@if(!lines.isEmpty())
  <div class="scroll" role="region" aria-label="Running order of ${grid.strategy().name()}" tabindex="0">
    <table class="grid order${grid.periods() > 26 ? " long" : ""}">
      <thead><tr><th scope="col">Running order</th>@for(int period = 1; period <= grid.periods(); period++)<th scope="col">${period}</th>@endfor</tr></thead>
      <tbody>
        @for(var line : lines)
          <tr><th scope="row">${line.line()}</th>@for(var steps : line.periods())<td>@for(var step : steps)<p class="${step.makes() ? null : "stop"}"><b>${step.what()}</b> <span>${step.detail()}</span></p>@endfor</td>@endfor</tr>
        @endfor
      </tbody>
    </table>
  </div>
  <p class="hint">Each line works down its cell. “From” is the earliest start, and “until” is when a setup pauses for the next period, both in time since the period began.</p>
@endif
