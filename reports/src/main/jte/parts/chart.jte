@param String kind
@param String title
@param String axis
@param String marks
<figure class="scripted">
  <figcaption>${title}</figcaption>
  <div class="chart" role="img" aria-label="${title}: a chart of figures that the tables also give" data-chart="${kind}" data-axis="${axis}" data-marks="${marks}"></div>
</figure>
