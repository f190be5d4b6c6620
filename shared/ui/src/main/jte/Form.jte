@import jp.genba.web.view.*
@param Out out
@param Form form
@if(form.way() == Form.Way.FILTER)
<form class="filter" method="get" action="${form.address()}">
  ${out.show(form.body())}
  <button class="button">${out.say(form.submit())}</button>
</form>
@elseif(form.way() == Form.Way.AROUND)
<form class="stack" method="dialog">${out.show(form.body())}</form>
@elseif(form.way() == Form.Way.PLAIN_POST)
<form class="stack" method="post" action="${form.address()}">
  ${out.show(form.body())}
  <button class="button primary">${out.say(form.submit())}</button>
</form>
@else
<form class="stack" method="post" hx-post="${form.address()}" hx-target="find .outcome" hx-disabled-elt="find .submit" hx-disinherit="*" data-preview="${form.preview().isEmpty() ? null : form.preview()}" autocomplete="off">
  ${out.show(form.body())}
  <div class="outcome stack" tabindex="-1"></div>
  <button class="button primary submit">${out.say(form.submit())}</button>
</form>
@endif
