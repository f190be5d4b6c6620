@import jp.genba.web.view.*
@param Out out
@param Live live
<div class="live stack" tabindex="-1" hx-get="${live.address()}" hx-trigger="${live.pace()}" hx-target="this" hx-disinherit="*" data-lost="${out.say("view.not-updating")}">${out.show(live.body())}</div>
