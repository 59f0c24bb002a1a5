@import dev.lotwise.experiments.internal.Figure
@param Figure figure
${figure.value()}@if(!figure.margin().isEmpty()) <span class="margin">${figure.margin()}</span>@endif
