@import jp.genba.web.view.*
@param Out out
@param Meter meter
<label class="meter"><progress max="${meter.threshold()}" value="${meter.value()}"></progress> <span>${out.say(meter.words())}</span></label>
