@import jp.genba.web.view.*
@param Out out
@param Steps form
<form class="steps stack" method="post" action="${form.address()}" data-steps data-preview="${form.draftAddress()}" data-next="${out.say("view.next")}" data-save="${out.say("entry.save")}" autocomplete="off" novalidate>
  ${out.show(form.hidden())}
  <input type="hidden" name="step" value="${form.current()}">
  @for(Steps.Step step : form.steps())
    <section class="stack" data-step="${step.id()}" data-one-tap="${step.oneTap()}" hidden="${!step.id().equals(form.current())}">
      <h2 tabindex="-1">${out.say(step.question())}</h2>
      <div class="lead stack">@if(step.id().equals(form.current()))${out.show(form.lead())}@endif</div>
      ${out.section().show(step.body())}
      <div class="outcome stack"></div>
    </section>
  @endfor
  <div class="onward">
    <button type="button" class="button" data-turn="back">${out.say("view.back")}</button>
    <button class="button primary submit">${out.say("view.next")}</button>
  </div>
  @if(form.mayStop())
    <button type="button" class="button unknown" data-turn="stop">${out.say("view.stop-here")}</button>
  @endif
</form>
