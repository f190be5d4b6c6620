@import jp.genba.placard.Placard
@import jp.genba.web.office.PlacardScreens
@import jp.genba.web.view.Out
@param Out out
@param Placard placard
<section class="paper placard ${placard.colour()}">
  <h1>@if(placard.current().drill())${out.say("display.drill")} @endif${out.say("placard.title")}</h1>
  <p class="verdict">${out.say(placard.verdict())}</p>
  <strong>${out.say(placard.meaning())}</strong>
  @if(placard.asbestos())
  <strong>${out.say("placard.asbestos")}</strong>
  @endif
  <table>
    <colgroup><col width="28%"><col></colgroup>
    <tr><td class="boxed">${out.say("running.building")}</td><td class="boxed">${out.say(PlacardScreens.building(placard))}</td></tr>
    <tr><td class="boxed">${out.say("field.cautions")}</td><td class="boxed">${placard.cautions()}</td></tr>
    <tr><td class="boxed">${out.say("running.judged-at")}</td><td class="boxed">${out.say(placard.current().show("at"))}</td></tr>
    <tr><td class="boxed">${out.say("field.municipality")}</td><td class="boxed">${out.say(placard.current().show("municipality"))}</td></tr>
  </table>
  <p>${out.say(Placard.notice())}</p>
</section>
