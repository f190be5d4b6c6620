@import jp.genba.record.Position
@import jp.genba.web.view.*
@param Out out
@param MapView map
<div class="stack" data-map data-lat="${map.centre().lat()}" data-lon="${map.centre().lon()}" data-level="${map.zoom()}" data-points="${map.points()}" data-picking="${map.picking()}" data-credit="${out.say("view.map-credit")}" data-no-position="${out.say("view.no-position")}" data-exact="${Position.EXACT_METRES}" data-accuracy="${out.say("view.accuracy", "#")}" data-coarse="${out.say("view.coarse", "#")}" data-stale="${out.say("view.map-stale")}" data-here="${out.say("view.here")}" data-closer="${out.say("view.zoom-in")}" data-further="${out.say("view.zoom-out")}">
  @if(map.picking())
  <div class="line">
    <button type="button" class="button" data-locate>${out.say("view.use-here")}</button>
    <button type="button" class="button" data-reveal>${out.say("view.pick-on-map")}</button>
  </div>
  @endif
  <div class="stack" data-notes></div>
  <div class="${map.tall() ? "map tall" : "map"}" hidden="${map.picking()}"></div>
  <div class="line" data-layers>@if(map.tall())<button type="button" class="button" data-locate>${out.say("view.here")}</button>@endif</div>
  <div class="result"></div>
</div>
