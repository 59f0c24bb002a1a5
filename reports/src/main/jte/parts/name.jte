@import dev.lotwise.reports.internal.Page
@param Page.Entrant entrant
<span class="name ${entrant.colour()}">${entrant.name()}</span>
