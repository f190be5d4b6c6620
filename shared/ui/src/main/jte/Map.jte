@import jp.genba.record.Position
@import jp.genba.record.Shape
@import jp.genba.web.view.*
@param Out out
@param MapView map
<div class="stack map-holder" data-map data-lat="${map.centre().lat()}" data-lon="${map.centre().lon()}" data-level="${map.zoom()}" data-points="${map.points()}" data-picking="${map.picking()}" data-credit="${out.say("view.map-credit")}" data-no-position="${out.say(map.picking() ? "view.no-position" : "map.no-position")}" data-exact="${Position.EXACT_METRES}" data-accuracy="${out.say("view.accuracy", "#")}" data-coarse="${out.say(map.picking() ? "view.coarse" : "map.coarse", "#")}" data-stale="${out.say("view.map-stale")}" data-no-answer="${out.say("map.no-answer")}" data-here="${out.say("view.here")}" data-closer="${out.say("view.zoom-in")}" data-further="${out.say("view.zoom-out")}" data-whole="${out.say("map.whole")}" data-close="${out.say("map.close")}">
  @if(map.picking())
    <div class="line">
      <button type="button" class="button" data-locate>${out.say("view.use-here")}</button>
      <button type="button" class="button" data-reveal>${out.say("view.pick-on-map")}</button>
      <button type="button" class="button" data-draw hidden>${out.say("map.draw")}</button>
    </div>
    <div class="stack" data-drawing hidden data-most="${Shape.MOST_POINTS}" data-how="${out.say("map.draw-how")}" data-walk="${out.say("map.walk")}" data-stop="${out.say("map.walk-stop")}" data-walking="${out.say("map.walking")}" data-too-coarse="${out.say("map.walk-coarse", "#")}" data-sure="${out.say("map.sure-to-clear")}">
      <div class="line">
        <button type="button" class="button" data-form="line">${out.say("map.line")}</button>
        <button type="button" class="button" data-form="area">${out.say("map.area")}</button>
        <button type="button" class="button" data-walker>${out.say("map.walk")}</button>
      </div>
    </div>
  @endif
  <div class="map-notes" data-notes></div>
  <div class="${map.tall() ? "map tall" : "map"}" role="application" aria-label="${out.say("view.map-keys")}" hidden="${map.picking()}"></div>
  @if(map.picking())
    <div class="stack" data-drawn hidden>
      <div class="stack" data-size aria-live="polite"></div>
      <div class="line">
        <button type="button" class="button" data-undo>${out.say("map.undo")}</button>
        <button type="button" class="button" data-clear>${out.say("map.clear")}</button>
      </div>
    </div>
  @endif
  <div class="result stack"></div>
</div>
