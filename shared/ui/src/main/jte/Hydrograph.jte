@import jp.genba.web.river.Hydrograph
@import jp.genba.web.view.Out
@param Out out
@param Hydrograph graph
<svg class="hydrograph" viewBox="0 0 345 172" role="img" aria-label="${out.say(graph.description())}">
  <line class="axis" x1="${Hydrograph.LEFT}" x2="${Hydrograph.RIGHT}" y1="${Hydrograph.BOTTOM}" y2="${Hydrograph.BOTTOM}"/>
  @for(Hydrograph.Spot hour : graph.hours())
  <line class="axis" x1="${hour.x()}" x2="${hour.x()}" y1="${hour.y()}" y2="${Hydrograph.BOTTOM}"/>
  <text x="${hour.x()}" y="${hour.wordsY()}" text-anchor="middle">${out.say(hour.words())}</text>
  @endfor
  @for(Hydrograph.Spot mark : graph.marks())
  <line class="mark ${mark.css()}" x1="${Hydrograph.LEFT}" x2="${Hydrograph.RIGHT}" y1="${mark.y()}" y2="${mark.y()}"/>
  <text x="${mark.x()}" y="${mark.wordsY()}">${out.say(mark.words())}</text>
  @endfor
  <polyline points="${graph.curve()}"/>
  @for(Hydrograph.Spot reading : graph.readings())
  <circle cx="${reading.x()}" cy="${reading.y()}" r="3"><title>${out.say(reading.words())}</title></circle>
  @endfor
</svg>
