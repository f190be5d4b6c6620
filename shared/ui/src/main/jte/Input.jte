@import jp.genba.web.view.*
@param Out out
@param Input input
!{String label = out.say(input.label());}
@if(input.type() == Input.Type.HIDDEN)
<input type="hidden" name="${input.name()}" value="${input.value()}">
@elseif(input.type() == Input.Type.RADIO || input.type() == Input.Type.CHECKS)
<fieldset class="field">
  @if(!label.isEmpty())
  <legend>${label}</legend>
  @endif
  <div class="options">
    @for(Input.Option option : input.options())
    <label class="option"><input type="${input.htmlType()}" name="${input.name()}" value="${option.value()}" checked="${input.isChosen(option)}" required="${input.type() == Input.Type.RADIO && input.options().stream().noneMatch(input::isChosen)}"><span>${out.say(option.label())}</span></label>
    @endfor
  </div>
  @if(input.hint() != null)
  <small class="quiet">${out.say(input.hint())}</small>
  @endif
</fieldset>
@else
<label class="field">
  <span>${label}</span>
  @if(input.type() == Input.Type.SELECT)
  <select name="${input.name()}">
    @for(Input.Option option : input.options())
    <option value="${option.value()}" selected="${input.isChosen(option)}">${out.say(option.label())}</option>
    @endfor
  </select>
  @elseif(input.type() == Input.Type.PARAGRAPHS)
  <textarea name="${input.name()}" rows="${Math.max(3, Math.min(14, input.value().split("\n").length + 1))}">${input.value()}</textarea>
  @else
  <input type="${input.htmlType()}" name="${input.name()}" value="${input.value()}" inputmode="${input.keyboard()}" autofocus="${input.focused()}" list="${input.options().isEmpty() ? null : "list-" + input.name()}" autocapitalize="off">
  @if(!input.options().isEmpty())
  <datalist id="list-${input.name()}">
    @for(Input.Option option : input.options())
    <option value="${option.value()}"></option>
    @endfor
  </datalist>
  @endif
  @endif
  @if(input.hint() != null)
  <small class="quiet">${out.say(input.hint())}</small>
  @endif
</label>
@endif
