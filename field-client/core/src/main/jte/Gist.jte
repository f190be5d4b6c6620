@import jp.genba.text.Text
@import jp.genba.web.view.*
@param Out out
@param Text alarms
<button type="button" class="gist notice error" data-top>↑ ${out.say(alarms)}</button>
