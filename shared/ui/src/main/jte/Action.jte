@import jp.genba.web.view.*
@param Out out
@param Action action
@if(action.kind() == Action.Kind.POST)
<button type="button" class="${action.look()}" hx-post="${action.address()}" hx-trigger="${action.isHeld() ? "held" : null}" hx-params="none" hx-target="#problem" hx-disabled-elt="this" hx-confirm="${action.question() == null ? null : out.say(action.question())}">${out.say(action.label())}</button>
@elseif(action.kind() == Action.Kind.NEAR)
  <button type="button" class="${action.look()}" data-near="${action.address()}" data-no-position="${out.say("view.no-fix")}">${out.say(action.label())}</button>
@elseif(action.address().isEmpty())
<button type="button" class="${action.look()}" data-print="${action.kind() == Action.Kind.PRINT}" data-back="${action.kind() == Action.Kind.BACK}">${out.say(action.label())}</button>
@else
<a class="${action.look()}" href="${action.address()}" data-download="${action.kind() == Action.Kind.DOWNLOAD}">${out.say(action.label())}</a>
@endif
