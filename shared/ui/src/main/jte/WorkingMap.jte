@import jp.genba.web.view.*
@param Out out
@param WorkingMap map
<div class="working-map ${map.use().name().toLowerCase(java.util.Locale.ROOT)}-map" data-fitting="${map.fitting()}" data-rough="${out.say("map.legend-rough")}" data-many="${out.say("map.legend-many")}" data-filtered="${out.say("map.filtered")}" data-partial="${out.say("map.partial")}" data-own-map="${out.say("map.own-background")}">
  <div class="map-remark">${out.show(map.remark())}</div>
  ${out.show(map.map())}
  <details class="legend">
    <summary>${out.say("map.legend")}</summary>
    <div class="legend-body">
      <div class="line">${out.show(map.tools())}</div>
      <label class="field legend-hours">
        <span class="unseen">${out.say("map.period")}</span>
        <select data-hours>
          <option value="">${out.say("map.all-times")}</option>
          @for(int hours : WorkingMap.HOURS)
            <option value="${hours}">${out.say("map.last-hours", hours)}</option>
          @endfor
        </select>
      </label>
      <div data-layers></div>
      <div data-online></div>
    </div>
  </details>
</div>
